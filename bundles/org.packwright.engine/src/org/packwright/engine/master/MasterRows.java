package org.packwright.engine.master;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.LpRow;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Merge;
import org.packwright.api.model.MinimumLoad;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Row;
import org.packwright.api.model.Term;

/**
 * The rows of a master: item classes, limited bin types, the total of bins, then side rows and
 * cuts. Bounds are net of the fixed bins.
 */
final class MasterRows {
  static final int NONE = -1;

  /** Margins shrink with the size of the LP; below this they need no help, which costs rounds. */
  private static final int MANY_CLASSES = 250;

  final PatternProblem problem;

  /**
   * Whether every bin of a large problem must be full. Any solution of the LP then has the same
   * value, and a node is pruned only by a proof that there is none, often by a margin of a
   * millionth or less. Equations widen that margin, as covering an item twice would cost no more
   * than its size.
   */
  final boolean perfectPacking;

  final boolean exactCover;
  final List<Row> sides;
  final int firstCut;
  final int[] ofItem;
  final int[] ofType;
  final int ofTotal;
  final int firstSide;
  final int count;
  final long[] lower;
  final long[] upper;

  /** The side rows that may be nonzero in any column, and by original class those that need it. */
  private final int[] denseSides;

  private final int[][] sidesOfClass;

  MasterRows(PatternProblem problem, List<Row> cuts) {
    this.problem = problem;
    perfectPacking =
        problem.originalClasses() >= MANY_CLASSES
            && problem.restrictions().stream()
                .anyMatch(rule ->
                    rule instanceof MinimumLoad limit
                        && IntStream.range(0, limit.byType().length)
                            .allMatch(type ->
                                limit.byType()[type] >= problem.binType(type).capacity()[0]));
    exactCover = problem.exactCover() || perfectPacking;
    sides = Stream.concat(problem.rows().stream(), cuts.stream()).toList();
    ofItem = new int[problem.items().size()];
    ofType = new int[problem.binTypes().size()];
    lower = new long[ofItem.length + ofType.length + 1 + sides.size()];
    upper = new long[lower.length];
    int next = 0;
    for (int i = 0; i < ofItem.length; i++) {
      long copies = problem.item(i).count();
      ofItem[i] = copies == 0 ? NONE : bound(next++, copies, exactCover ? copies : Row.NO_UPPER);
    }
    for (int t = 0; t < ofType.length; t++) {
      BinType type = problem.binType(t);
      ofType[t] =
          type.least() == 0 && type.most() == BinType.UNLIMITED
              ? NONE
              : bound(next++, type.least() > 0 ? type.least() : Row.NO_LOWER, type.most());
    }
    ofTotal =
        problem.maxBins() == BinType.UNLIMITED
            ? NONE
            : bound(next++, Row.NO_LOWER, problem.maxBins());
    firstSide = next;
    firstCut = next + problem.rows().size();
    for (Row side : sides) {
      long fixed = problem.fixedValue(side.measure());
      bound(
          next++,
          side.lower() == Row.NO_LOWER ? Row.NO_LOWER : side.lower() - fixed,
          side.upper() == Row.NO_UPPER ? Row.NO_UPPER : side.upper() - fixed);
    }
    count = next;
    denseSides =
        IntStream.range(0, sides.size()).filter(s -> !(term(s) instanceof Rank1Term)).toArray();
    sidesOfClass = indexCuts();
  }

  private int bound(int row, long least, long most) {
    lower[row] = least;
    upper[row] = most;
    return row;
  }

  private int[][] indexCuts() {
    int[][] index = new int[problem.originalClasses()][];
    Arrays.fill(index, new int[0]);
    for (int s = 0; s < sides.size(); s++) {
      if (term(s) instanceof Rank1Term cut) {
        for (int item : cut.items()) {
          index[item] = Arrays.copyOf(index[item], index[item].length + 1);
          index[item][index[item].length - 1] = s;
        }
      }
    }
    return index;
  }

  Term term(int side) {
    return sides.get(side).measure().term();
  }

  /** Whether the bounds alone rule out every packing. */
  boolean contradictory() {
    return IntStream.range(0, count)
        .anyMatch(row -> lower[row] > upper[row] || (row < firstSide && upper[row] < 0));
  }

  List<LpRow> lpRows() {
    return IntStream.range(0, count)
        .mapToObj(row ->
            LpRow.empty(
                lower[row] == Row.NO_LOWER ? Double.NEGATIVE_INFINITY : lower[row],
                upper[row] == Row.NO_UPPER ? Double.POSITIVE_INFINITY : upper[row]))
        .toList();
  }

  /** A pattern's variable, at the given cost. */
  LpColumn variable(Column column, double cost) {
    SparseColumnBuilder entries = new SparseColumnBuilder(column.size() + 2);
    for (int k = 0; k < column.size(); k++) {
      entries.add(ofItem[column.item(k)], column.count(k));
    }
    entries.add(ofType[column.binType()], 1);
    entries.add(ofTotal, 1);
    if (!sides.isEmpty()) {
      addSides(problem.expand(column), entries);
    }
    return entries.toColumn(cost, Double.POSITIVE_INFINITY);
  }

  private void addSides(Column original, SparseColumnBuilder entries) {
    BitSet touched = new BitSet(sides.size());
    for (int side : denseSides) {
      touched.set(side);
    }
    for (int k = 0; k < original.size(); k++) {
      for (int side : sidesOfClass[original.item(k)]) {
        touched.set(side);
      }
    }
    for (int side = touched.nextSetBit(0); side >= 0; side = touched.nextSetBit(side + 1)) {
      entries.add(firstSide + side, term(side).valueOf(original));
    }
  }

  /** The variable for the optional copies of a tier that are left out. */
  LpColumn skipVariable(int item, ItemClass.Tier tier, double cost) {
    SparseColumnBuilder entries = new SparseColumnBuilder(2);
    entries.add(ofItem[item], 1);
    for (int side = 0; side < sides.size(); side++) {
      entries.add(firstSide + side, sides.get(side).measure().perSkipped(tier));
    }
    return entries.toColumn(cost, tier.count());
  }

  /** For each row, the row of another master that stands for the same thing, or {@link #NONE}. */
  int[] counterpartsIn(MasterRows other) {
    int[] counterparts = new int[count];
    Arrays.fill(counterparts, NONE);
    for (int i = 0; i < ofItem.length; i++) {
      if (ofItem[i] != NONE) {
        counterparts[ofItem[i]] = i < other.ofItem.length ? other.ofItem[i] : vacatedRow(i, other);
      }
    }
    for (int t = 0; t < ofType.length; t++) {
      if (ofType[t] != NONE) {
        counterparts[ofType[t]] = other.ofType[t];
      }
    }
    if (ofTotal != NONE) {
      counterparts[ofTotal] = other.ofTotal;
    }
    Map<Measure, Integer> others = new IdentityHashMap<>();
    IntStream.range(0, other.sides.size())
        .forEach(s -> others.put(other.sides.get(s).measure(), other.firstSide + s));
    IntStream.range(0, sides.size())
        .forEach(
            s -> counterparts[firstSide + s] = others.getOrDefault(sides.get(s).measure(), NONE));
    return counterparts;
  }

  /** A new merged class takes the place of a part that it used up. */
  private int vacatedRow(int merged, MasterRows other) {
    Merge merge = problem.merges().get(merged - problem.originalClasses());
    int part = ofItem[merge.first()] == NONE ? merge.first() : merge.second();
    return ofItem[part] == NONE && part < other.ofItem.length ? other.ofItem[part] : NONE;
  }
}
