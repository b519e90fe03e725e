package org.packwright.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.ConsumptionWindows;
import org.packwright.api.model.Decision;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/**
 * The branching of Gélinas et al. on accumulated resource consumption: an item ends below a
 * threshold in one child, and at it or beyond in the other. The master gets no row, and a labelling
 * pricer no new resource.
 *
 * <p>A threshold is effective if each child loses a column of the LP solution. The copies of a
 * class may end on both sides of it, so only classes of one copy get windows.
 */
@Component
public final class ResourceWindowsRule implements BranchingRule {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "resource-windows",
              "Splits the window in which an item may end within its bin, which leaves pricing by bucket-graph as easy as it was. Only classes of one copy get windows.")
          .citing(Citations.PESSOA)
          .imposing(ConsumptionWindows.class);

  /** Where an item can end in a column of some value. */
  private record Range(long earliest, long latest, double value) {}

  /** A threshold, with the LP values that the early and the late child lose. */
  private record Split(int item, int resource, long threshold, double early, double late) {
    double balance() {
      return Math.min(early, late);
    }
  }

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
    ConsumptionWindows windows = ConsumptionWindows.of(node.problem());
    List<Split> splits = new ArrayList<>();
    for (int d = 0; d < root.dimensions(); d++) {
      for (var item : ranges(root, node, windows, d).entrySet()) {
        evenest(item.getKey(), d, item.getValue()).ifPresent(splits::add);
      }
    }
    if (splits.isEmpty()) {
      TightWindows.packing(root, ColumnValues.of(node), windows).ifPresent(context::offer);
    }
    return splits.stream()
        .sorted(Comparator.comparingDouble(split -> -split.balance()))
        .limit(IntegerBranchings.MOST_CANDIDATES)
        .map(split -> branching(windows, split))
        .toList();
  }

  private static Map<Integer, List<Range>> ranges(
      PatternProblem root, Node node, ConsumptionWindows windows, int resource) {
    Map<Integer, List<Range>> ranges = new TreeMap<>();
    for (Node.Share share : node.solution()) {
      Column column = node.problem().expand(share.column());
      long[] earliest = windows.earliest(column, resource);
      long[] latest = windows.latest(column, resource);
      for (int k = 0; k < column.size(); k++) {
        if (root.item(column.item(k)).count() == 1) {
          ranges
              .computeIfAbsent(column.item(k), _ -> new ArrayList<>())
              .add(new Range(earliest[k], latest[k], share.value()));
        }
      }
    }
    return ranges;
  }

  /** The effective threshold at which the child that loses less loses most. */
  private static Optional<Split> evenest(int item, int resource, List<Range> ranges) {
    return ranges.stream()
        .map(range -> splitBelow(item, resource, range.earliest, ranges))
        .filter(split -> split.balance() > Node.TOLERANCE)
        .max(Comparator.comparingDouble(Split::balance));
  }

  /** The threshold halfway between a level and the nearest range that lies below it. */
  private static Split splitBelow(int item, int resource, long level, List<Range> ranges) {
    double early = 0;
    double late = 0;
    long below = -1;
    for (Range range : ranges) {
      early += range.earliest >= level ? range.value : 0;
      if (range.latest < level) {
        late += range.value;
        below = Math.max(below, range.latest);
      }
    }
    return new Split(item, resource, level - (level - below - 1) / 2, early, late);
  }

  private static Branching branching(ConsumptionWindows windows, Split split) {
    Decision early = windows.narrowed(split.item, split.resource, 0, split.threshold - 1);
    Decision late = windows.narrowed(split.item, split.resource, split.threshold, Long.MAX_VALUE);
    String key = "window of class " + split.item + " in resource " + split.resource;
    return split.early <= split.late
        ? Branching.of(key, early, late)
        : Branching.of(key, late, early);
  }
}
