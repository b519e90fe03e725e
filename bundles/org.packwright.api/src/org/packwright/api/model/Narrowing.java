package org.packwright.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Derives a problem from its parent by decisions. */
final class Narrowing {
  private final PatternProblem problem;
  private final Map<Integer, Set<Integer>> newConflicts = new HashMap<>();

  private Narrowing(PatternProblem parent) {
    problem = parent.copy();
  }

  static PatternProblem apply(PatternProblem parent, List<? extends Decision> decisions) {
    Narrowing narrowing = new Narrowing(parent);
    decisions.forEach(narrowing::take);
    narrowing.storeConflicts();
    return narrowing.problem;
  }

  private void take(Decision decision) {
    switch (decision) {
      case Restriction restriction -> restrict(restriction);
      case Row row -> addRow(row);
      case Conflict conflict -> separate(conflict.first(), conflict.second());
      case Merge merge -> merge(merge);
      case BinLimits limits -> limit(limits);
      case Fix fix -> fix(fix);
    }
  }

  private void restrict(Restriction restriction) {
    // A newer waste limit implies the older one.
    Stream<Restriction> kept =
        problem.restrictions.stream()
            .filter(old -> !isWasteLimit(old) || old.getClass() != restriction.getClass());
    problem.restrictions = Stream.concat(kept, Stream.of(restriction)).toList();
  }

  private static boolean isWasteLimit(Restriction restriction) {
    return restriction instanceof MinimumLoad || restriction instanceof MaximumLoad;
  }

  private void addRow(Row row) {
    List<Row> rows = new ArrayList<>(problem.rows);
    int index = 0;
    while (index < rows.size() && !rows.get(index).measure().equals(row.measure())) {
      index++;
    }
    if (index == rows.size()) {
      rows.add(row);
    } else {
      Row old = rows.get(index);
      rows.set(
          index,
          new Row(
              old.measure(),
              Math.max(old.lower(), row.lower()),
              Math.min(old.upper(), row.upper())));
    }
    problem.rows = Collections.unmodifiableList(rows);
  }

  private void separate(int first, int second) {
    Objects.checkIndex(Math.max(first, second), problem.items.size());
    newConflicts.computeIfAbsent(first, _ -> new HashSet<>()).add(second);
    newConflicts.computeIfAbsent(second, _ -> new HashSet<>()).add(first);
  }

  private void storeConflicts() {
    if (newConflicts.isEmpty()) {
      return;
    }
    int[][] conflicts = Arrays.copyOf(problem.conflicts, problem.items.size());
    newConflicts.forEach((item, others) ->
        conflicts[item] =
            IntStream.concat(
                    IntStream.of(problem.conflictsOf(item)),
                    others.stream().mapToInt(Integer::intValue))
                .distinct()
                .sorted()
                .toArray());
    problem.conflicts = conflicts;
    newConflicts.clear();
  }

  private void merge(Merge merge) {
    storeConflicts();
    int first = merge.first();
    int second = merge.second();
    ItemClass one = problem.item(first);
    ItemClass other = problem.item(second);
    if (Math.min(one.count(), other.count()) < (first == second ? 2 : 1)
        || Arrays.binarySearch(problem.conflictsOf(first), second) >= 0) {
      throw new IllegalArgumentException(merge.describe(problem) + " is impossible here");
    }
    int merged = problem.items.size();
    int[] members =
        IntStream.concat(
                IntStream.of(problem.members(first)), IntStream.of(problem.members(second)))
            .sorted()
            .toArray();
    long[] size =
        IntStream.range(0, problem.dimensions())
            .mapToLong(d -> one.size()[d] + other.size()[d])
            .toArray();
    List<ItemClass> items = new ArrayList<>(problem.items);
    items.set(first, one.without(1));
    items.set(second, items.get(second).without(1));
    items.add(ItemClass.of(one.name() + "+" + other.name(), 1, size));
    problem.items = List.copyOf(items);
    problem.merges = appended(problem.merges, merge);
    problem.mergedMembers = appended(problem.mergedMembers, members);
    problem.binTypes = problem.binTypes.stream().map(type -> barring(type, merge, merged)).toList();
    IntStream.concat(
            IntStream.of(problem.conflictsOf(first)), IntStream.of(problem.conflictsOf(second)))
        .forEach(rival -> separate(merged, rival));
  }

  private static BinType barring(BinType type, Merge merge, int merged) {
    if (!type.barred().get(merge.first()) && !type.barred().get(merge.second())) {
      return type;
    }
    BitSet barred = (BitSet) type.barred().clone();
    barred.set(merged);
    return new BinType(type.name(), type.capacity(), type.least(), type.most(), barred);
  }

  private void limit(BinLimits limits) {
    BinType type = problem.binType(limits.binType());
    replace(
        limits.binType(),
        type.limited(Math.max(type.least(), limits.least()), Math.min(type.most(), limits.most())));
  }

  private void fix(Fix fix) {
    Packing bins = problem.trim(new Packing(Map.of(fix.column(), fix.count())));
    List<ItemClass> items = new ArrayList<>(problem.items);
    bins.bins()
        .forEach((column, count) -> {
          for (int k = 0; k < column.size(); k++) {
            items.set(column.item(k), items.get(column.item(k)).without(count * column.count(k)));
          }
        });
    problem.fixed = problem.complete(bins);
    problem.items = List.copyOf(items);
    BinType type = problem.binType(fix.column().binType());
    replace(
        fix.column().binType(),
        type.limited(Math.max(0, type.least() - fix.count()), remaining(type.most(), fix.count())));
    problem.maxBins = remaining(problem.maxBins, fix.count());
  }

  private static long remaining(long limit, long used) {
    return limit == BinType.UNLIMITED ? limit : limit - used;
  }

  private void replace(int index, BinType type) {
    List<BinType> types = new ArrayList<>(problem.binTypes);
    types.set(index, type);
    problem.binTypes = List.copyOf(types);
  }

  private static <T> List<T> appended(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
