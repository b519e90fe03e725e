package org.packwright.branching;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/** Branches on how many optional items are left out: in all, and then class by class. */
@Component
public final class UnpackedItemsRule implements BranchingRule {
  private static final Parameter<Boolean> CLASSES =
      Parameter.flag(
          "classes", true, "Whether to go on to single item classes once the total is whole.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("unpacked-items", "Branches on the number of optional items left out.")
          .citing(Citations.PESSOA)
          .with(CLASSES);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    PatternProblem root = context.root();
    if (root.items().stream().allMatch(item -> item.optional().isEmpty())) {
      return _ -> List.of();
    }
    boolean byClass = context.settings().get(CLASSES);
    Measure unpacked =
        new Measure(
            "unpacked items", LinearTerm.perAnyBin(root.binTypes().size(), 0), Measure.Skipped.ONE);
    return node -> {
      List<Branching> onTotal = IntegerBranchings.onMeasures(node, List.of(unpacked));
      return onTotal.isEmpty() && byClass ? onClasses(node, root) : onTotal;
    };
  }

  static List<Branching> onClasses(Node node, PatternProblem root) {
    Map<Integer, Double> packed = new TreeMap<>();
    ColumnValues.of(node)
        .forEach((column, value) -> {
          for (int k = 0; k < column.size(); k++) {
            packed.merge(column.item(k), value * column.count(k), Double::sum);
          }
        });
    // A fraction beyond the demand is surplus cover, and leaves nothing out.
    packed.entrySet().removeIf(entry -> entry.getValue() > root.item(entry.getKey()).count());
    return IntegerBranchings.onMeasures(
        node,
        IntegerBranchings.mostFractional(packed).stream()
            .map(item -> copiesOf(root, item))
            .toList());
  }

  private static Measure copiesOf(PatternProblem root, int item) {
    int types = root.binTypes().size();
    return Measure.of(
        "packed of " + root.item(item).name(),
        new LinearTerm(
            Collections.nCopies(types, 0L),
            IntStream.range(0, types)
                .mapToObj(type -> new LinearTerm.ItemAmount(type, item, 1))
                .toList()));
  }
}
