package org.packwright.branching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LateCopies;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.branching.ConsumptionFlow.State;

/**
 * Branches on accumulated resource consumption. A class may have several copies, so instead of
 * giving an item a window, it bounds the number of copies that end beyond a level.
 *
 * <p>If all those numbers are whole, for each bin type and for levels of all resources at once,
 * then so is every arc of the {@link ConsumptionFlow}, which falls apart into a packing.
 */
@Component
public final class ResourceRule implements BranchingRule {
  /** The flow has an arc for each copy in each column; beyond this it is left to the next rule. */
  private static final long MOST_ARCS = 200_000;

  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "resource",
              "Branches on how full a bin is once an item is in it, and turns a solution that no"
                  + " such branching cuts off into a packing.")
          .citing(Citations.PESSOA)
          .imposing(LateCopies.class);

  /** A class with a level for each resource, negative where there is none. */
  private record Cut(int item, OptionalInt binType, List<Long> levels) {}

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return node -> candidates(context, node);
  }

  private static List<Branching> candidates(Context context, Node node) {
    PatternProblem root = context.root();
    Map<Column, Double> shares = ColumnValues.of(node);
    long arcs =
        shares.keySet().stream()
            .flatMapToLong(column -> IntStream.range(0, column.size()).mapToLong(column::count))
            .sum();
    if (arcs > MOST_ARCS) {
      return List.of();
    }
    ConsumptionFlow flow = new ConsumptionFlow(root, shares);
    Map<Cut, Double> late = new LinkedHashMap<>();
    flow.endsByItem().forEach((item, ends) -> addEvenestCut(item, ends, root.dimensions(), late));
    if (late.isEmpty()) {
      flow.endsByItem().forEach((item, ends) -> addJointCuts(item, ends, late));
    }
    List<Cut> cuts = IntegerBranchings.mostFractional(late);
    if (cuts.isEmpty() && shares.keySet().stream().allMatch(bin -> bin.layout().isEmpty())) {
      flow.decompose()
          .map(root::trim)
          .filter(packing -> packing.bins().keySet().stream().allMatch(root::admits))
          .ifPresent(context::offer);
    }
    return IntegerBranchings.onMeasures(
        node, cuts.stream().map(cut -> measure(root, cut)).toList());
  }

  /** Adds the level of a single resource that has nearest to half a copy beyond it, if any has. */
  private static void addEvenestCut(
      int item, Map<State, Double> ends, int resources, Map<Cut, Double> late) {
    Map<Cut, Double> cuts = new LinkedHashMap<>();
    for (int d = 0; d < resources; d++) {
      TreeMap<Long, Double> byLoad = new TreeMap<>();
      for (var end : ends.entrySet()) {
        byLoad.merge(end.getKey().load().get(d), end.getValue(), Double::sum);
      }
      double beyond = 0;
      for (var end : byLoad.descendingMap().entrySet()) {
        beyond += end.getValue();
        Long lower = byLoad.lowerKey(end.getKey());
        List<Long> levels = new ArrayList<>(Collections.nCopies(resources, -1L));
        levels.set(d, lower == null ? -1 : lower + (end.getKey() - lower) / 2);
        cuts.put(new Cut(item, OptionalInt.empty(), levels), beyond);
      }
    }
    IntegerBranchings.mostFractional(cuts).stream()
        .findFirst()
        .ifPresent(cut -> late.put(cut, cuts.getOrDefault(cut, 0.0)));
  }

  /** Adds the cuts just below each fractional arc; that of the fullest one is fractional. */
  private static void addJointCuts(int item, Map<State, Double> ends, Map<Cut, Double> late) {
    ends.forEach((end, flow) -> {
      if (IntegerBranchings.fractional(flow)) {
        List<Long> levels = end.load().stream().map(load -> load - 1).toList();
        late.put(
            new Cut(item, OptionalInt.of(end.binType()), levels),
            ends.entrySet().stream()
                .filter(other -> reaches(other.getKey(), end))
                .mapToDouble(Map.Entry::getValue)
                .sum());
      }
    });
  }

  private static boolean reaches(State state, State other) {
    return state.binType() == other.binType()
        && IntStream.range(0, state.load().size())
            .allMatch(d -> state.load().get(d) >= other.load().get(d));
  }

  private static Measure measure(PatternProblem root, Cut cut) {
    List<ItemClass> upToItem = root.items().subList(0, cut.item() + 1);
    List<LateCopies.Mark> marks =
        IntStream.range(0, root.dimensions())
            .filter(d -> cut.levels().get(d) >= 0)
            .mapToObj(d ->
                new LateCopies.Mark(
                    d, cut.levels().get(d), upToItem.stream().map(item -> item.size()[d]).toList()))
            .toList();
    int most =
        IntStream.range(0, root.binTypes().size())
            .filter(type -> cut.binType().orElse(type) == type)
            .map(type -> root.mostCopies(type, cut.item()))
            .max()
            .orElse(0);
    StringBuilder name = new StringBuilder("copies of " + root.item(cut.item()).name());
    cut.binType().ifPresent(type -> name.append(" in ").append(root.binType(type).name()));
    String joint = " ending beyond ";
    for (LateCopies.Mark mark : marks) {
      name.append(joint).append(mark.level());
      name.append(root.dimensions() > 1 ? " of resource " + (mark.resource() + 1) : "");
      joint = " and ";
    }
    return Measure.of(name.toString(), new LateCopies(cut.item(), cut.binType(), marks, most));
  }
}
