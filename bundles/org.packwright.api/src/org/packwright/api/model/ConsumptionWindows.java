package org.packwright.api.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Windows on accumulated resource consumption. A bin is filled in the order of the original
 * classes, and once a class is in it, each resource's consumption must lie in that class's window.
 * Room may be thrown away to reach a lower end, so less consumption is never worse.
 *
 * <p>A lower end can push a later class out of its window, so one restriction holds all windows of
 * a node. Derive each from the node's own, by {@link #of} and {@link #narrowed}.
 *
 * @since 1.1
 */
public final class ConsumptionWindows implements Restriction {
  private record Window(int item, int resource, long lower, long upper) {}

  private final List<ItemClass> items;
  private final List<BinType> binTypes;

  /** By class, the newest first. */
  private final Map<Integer, List<Window>> windows;

  private final @Nullable Window newest;

  private ConsumptionWindows(
      List<ItemClass> items,
      List<BinType> binTypes,
      Map<Integer, List<Window>> windows,
      @Nullable Window newest) {
    this.items = items;
    this.binTypes = binTypes;
    this.windows = windows;
    this.newest = newest;
  }

  /** The windows that a problem is under; all are wide open if it has none. */
  public static ConsumptionWindows of(PatternProblem problem) {
    for (Restriction restriction : problem.restrictions().reversed()) {
      if (restriction instanceof ConsumptionWindows latest) {
        return latest;
      }
    }
    return new ConsumptionWindows(problem.items(), problem.binTypes(), Map.of(), null);
  }

  /** These windows, with that of one class and resource cut down to a range. */
  public ConsumptionWindows narrowed(int item, int resource, long lower, long upper) {
    Window window =
        new Window(
            item,
            resource,
            Math.max(lower, lower(item, resource)),
            Math.min(upper, upper(item, resource)));
    Map<Integer, List<Window>> changed = new HashMap<>(windows);
    changed.put(
        item,
        Stream.concat(Stream.of(window), windows.getOrDefault(item, List.of()).stream()).toList());
    return new ConsumptionWindows(items, binTypes, changed, window);
  }

  /** The lower end of a window. */
  public long lower(int item, int resource) {
    Window window = find(item, resource);
    return window == null ? 0 : window.lower;
  }

  /** The upper end of a window; {@code Long.MAX_VALUE} if only the bin limits it. */
  public long upper(int item, int resource) {
    Window window = find(item, resource);
    return window == null ? Long.MAX_VALUE : window.upper;
  }

  private @Nullable Window find(int item, int resource) {
    for (Window window : windows.getOrDefault(item, List.of())) {
      if (window.resource == resource) {
        return window;
      }
    }
    return null;
  }

  /** For each entry of a column, the least consumption of a resource once it is in the bin. */
  public long[] earliest(Column column, int resource) {
    long[] ends = new long[column.size()];
    long level = 0;
    for (int k = 0; k < ends.length; k++) {
      level = Math.max(level + amount(column, k, resource), lower(column.item(k), resource));
      ends[k] = level;
    }
    return ends;
  }

  /** For each entry of a column, the most consumption that leaves room for the later ones. */
  public long[] latest(Column column, int resource) {
    long[] ends = new long[column.size()];
    long level = binTypes.get(column.binType()).capacity()[resource];
    for (int k = ends.length - 1; k >= 0; k--) {
      ends[k] = Math.min(level, upper(column.item(k), resource));
      level = ends[k] - amount(column, k, resource);
    }
    return ends;
  }

  private long amount(Column column, int entry, int resource) {
    return items.get(column.item(entry)).size()[resource] * column.count(entry);
  }

  @Override
  public boolean admits(Column column) {
    long[] capacity = binTypes.get(column.binType()).capacity();
    for (int d = 0; d < capacity.length; d++) {
      long[] ends = earliest(column, d);
      for (int k = 0; k < ends.length; k++) {
        if (ends[k] > Math.min(capacity[d], upper(column.item(k), d))) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public boolean hereditary() {
    return true;
  }

  /** Names the newest window only, which is the decision that made this restriction. */
  @Override
  public String describe(PatternProblem problem) {
    if (newest == null) {
      return "no windows";
    }
    return problem.item(newest.item).name()
        + " ends at "
        + newest.lower
        + (newest.upper == Long.MAX_VALUE ? " or later" : " to " + newest.upper)
        + (problem.dimensions() > 1 ? " of resource " + (newest.resource + 1) : "");
  }
}
