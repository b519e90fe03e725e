package org.packwright.api.model;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Item classes, bin types, side rows and objective stages. Every node of the search is a pattern
 * problem of its own, derived by {@link #with}.
 *
 * <p>Indices are stable: a {@link Merge} appends a class, and a class that is used up stays, with
 * no copies.
 *
 * <p>Unless {@link #exactCover()} is set, the master may cover a class more often than it is
 * wanted. A variant that allows this promises that taking items out of a column keeps it
 * admissible, costs no more in any stage, and breaks none of the variant's rows.
 */
public final class PatternProblem {
  private static final int[] NONE = {};

  // Set only while a problem is being derived, before anyone else sees it.
  List<ItemClass> items;
  List<BinType> binTypes;
  List<Row> rows = List.of();
  List<Restriction> restrictions = List.of();
  int[][] conflicts = {};
  List<Merge> merges = List.of();
  List<int[]> mergedMembers = List.of();
  Packing fixed = Packing.EMPTY;
  long maxBins = BinType.UNLIMITED;
  private final List<Objective> objectives;
  private int stage;
  private boolean exactCover;

  private PatternProblem(
      List<ItemClass> items, List<BinType> binTypes, List<Objective> objectives) {
    this.items = List.copyOf(items);
    this.binTypes = List.copyOf(binTypes);
    this.objectives = List.copyOf(objectives);
  }

  /**
   * A problem at its first stage. Sizes and capacities all have the same number of resources, at
   * least one.
   */
  public static PatternProblem of(
      List<ItemClass> items, List<BinType> binTypes, List<Objective> objectives) {
    if (binTypes.isEmpty() || objectives.isEmpty()) {
      throw new IllegalArgumentException("a pattern problem needs a bin type and an objective");
    }
    return new PatternProblem(items, binTypes, objectives);
  }

  PatternProblem copy() {
    PatternProblem copy = new PatternProblem(items, binTypes, objectives);
    copy.rows = rows;
    copy.restrictions = restrictions;
    copy.conflicts = conflicts;
    copy.merges = merges;
    copy.mergedMembers = mergedMembers;
    copy.fixed = fixed;
    copy.maxBins = maxBins;
    copy.stage = stage;
    copy.exactCover = exactCover;
    return copy;
  }

  /** This problem with a limit on the bins of all types together. */
  public PatternProblem withMaxBins(long limit) {
    PatternProblem copy = copy();
    copy.maxBins = limit;
    return copy;
  }

  /** This problem with every class to be covered exactly, never more often. */
  public PatternProblem withExactCover() {
    PatternProblem copy = copy();
    copy.exactCover = true;
    return copy;
  }

  /** This problem with another stage's objective to minimise. */
  public PatternProblem atStage(int index) {
    PatternProblem copy = copy();
    copy.stage = Objects.checkIndex(index, objectives.size());
    return copy;
  }

  /** This problem narrowed by decisions, in order. */
  public PatternProblem with(List<? extends Decision> decisions) {
    return decisions.isEmpty() ? this : Narrowing.apply(this, decisions);
  }

  /** This problem narrowed by a decision. */
  public PatternProblem with(Decision decision) {
    return with(List.of(decision));
  }

  /** The classes with the copies still to be packed. */
  public List<ItemClass> items() {
    return items;
  }

  /** One class. */
  public ItemClass item(int index) {
    return items.get(index);
  }

  /** The bin types with the counts still to be used. */
  public List<BinType> binTypes() {
    return binTypes;
  }

  /** One bin type. */
  public BinType binType(int index) {
    return binTypes.get(index);
  }

  /** The number of resources. */
  public int dimensions() {
    return binTypes.getFirst().capacity().length;
  }

  /** How many more bins may be used in all, or {@link BinType#UNLIMITED}. */
  public long maxBins() {
    return maxBins;
  }

  /** Whether covering a class too often is forbidden in the master. */
  public boolean exactCover() {
    return exactCover;
  }

  /** All stages. */
  public List<Objective> objectives() {
    return objectives;
  }

  /** The index of the stage being minimised. */
  public int stage() {
    return stage;
  }

  /** The stage being minimised. */
  public Objective objective() {
    return objectives.get(stage);
  }

  /** The side rows, at most one for each measure. */
  public List<Row> rows() {
    return rows;
  }

  /** The restrictions on columns, tightenings included. */
  public List<Restriction> restrictions() {
    return restrictions;
  }

  /** The bins fixed so far, over the original classes. */
  public Packing fixed() {
    return fixed;
  }

  /** The merges so far; merge {@code k} made class {@code originalClasses() + k}. */
  public List<Merge> merges() {
    return merges;
  }

  /** The number of classes before any merge. */
  public int originalClasses() {
    return items.size() - merges.size();
  }

  /** The original classes that one copy of a class consists of, one entry a copy. */
  public int[] members(int item) {
    return item < originalClasses()
        ? new int[] {item}
        : mergedMembers.get(item - originalClasses());
  }

  /** The classes that may not share a bin with this one, ascending; it may be among them itself. */
  public int[] conflictsOf(int item) {
    return item < conflicts.length && conflicts[item] != null ? conflicts[item] : NONE;
  }

  /** The types of all requirements that this problem puts on pricers at its stage. */
  public Set<Class<? extends Requirement>> requirements() {
    Set<Class<? extends Requirement>> types = new LinkedHashSet<>();
    types.add(objective().measure().term().getClass());
    rows.forEach(row -> types.add(row.measure().term().getClass()));
    restrictions.forEach(restriction -> types.add(restriction.getClass()));
    if (conflicts.length > 0) {
      types.add(Conflict.class);
    }
    if (!merges.isEmpty()) {
      types.add(Merge.class);
    }
    types.removeIf(type -> type == LinearTerm.class || Tightening.class.isAssignableFrom(type));
    return types;
  }

  /** The cost of a bin of a type at this stage, if costs depend on the type alone. */
  public OptionalLong binCost(int binType) {
    return objective().measure().term() instanceof LinearTerm term && term.perItem().isEmpty()
        ? OptionalLong.of(term.perBin().get(binType))
        : OptionalLong.empty();
  }

  /**
   * The most copies of a class that one bin of a type can take, by demand, size, barring and
   * conflict with itself.
   */
  public int mostCopies(int binType, int item) {
    BinType bin = binTypes.get(binType);
    if (bin.barred().get(item)) {
      return 0;
    }
    long[] size = items.get(item).size();
    long most =
        Math.min(
            items.get(item).count(),
            Arrays.binarySearch(conflictsOf(item), item) >= 0 ? 1 : Integer.MAX_VALUE);
    for (int d = 0; d < size.length; d++) {
      most = size[d] == 0 ? most : Math.min(most, bin.capacity()[d] / size[d]);
    }
    return (int) most;
  }

  /** What a column takes of a resource. */
  public long load(Column column, int resource) {
    long load = 0;
    for (int k = 0; k < column.size(); k++) {
      load =
          Math.addExact(
              load,
              Math.multiplyExact(
                  items.get(column.item(k)).size()[resource], (long) column.count(k)));
    }
    return load;
  }

  /**
   * Whether a column may be used here: it fits its bin, holds no more than is wanted, and obeys
   * conflicts and restrictions.
   */
  public boolean admits(Column column) {
    return Admission.columnFault(this, column) == null;
  }

  /** Why a column may not be used here, if so. */
  public Optional<String> faultOf(Column column) {
    return Optional.ofNullable(Admission.columnFault(this, column)).map(Supplier::get);
  }

  /**
   * Why bins over this problem's classes, with the fixed ones, are no solution of it, if so.
   * Covering a class too often is a fault.
   */
  public Optional<String> faultOf(Packing packing) {
    return Admission.packingFault(this, packing);
  }

  /** A column with its merged classes taken apart. */
  public Column expand(Column column) {
    return Translation.expand(this, column);
  }

  /**
   * A column of an ancestor of this problem, with as many of this problem's merges applied as it
   * allows.
   */
  public Column contract(Column column) {
    return Translation.contract(this, column);
  }

  /**
   * Bins over this problem's classes as a packing of the original problem: expanded, and with the
   * fixed bins.
   */
  public Packing complete(Packing packing) {
    return fixed.plus(packing.map(this::expand));
  }

  /** A packing with the copies beyond the demand taken out; bins that become empty stay. */
  public Packing trim(Packing packing) {
    return Translation.trim(this, packing);
  }

  /** A term's value for a column over this problem's classes. */
  public long valueOf(Term term, Column column) {
    return term.valueOf(expand(column));
  }

  /** A measure's value for bins over this problem's classes together with the fixed ones. */
  public long valueOf(Measure measure, Packing packing) {
    long value = fixedValue(measure);
    for (var bin : packing.bins().entrySet()) {
      value =
          Math.addExact(
              value,
              Math.multiplyExact(
                  valueOf(measure.term(), bin.getKey()), bin.getValue().longValue()));
    }
    if (measure.skipped() != Measure.Skipped.NOTHING) {
      long[] packed = packing.packed(items.size());
      for (int i = 0; i < packed.length; i++) {
        value =
            items.get(i).optional().isEmpty()
                ? value
                : Math.addExact(value, measure.ifSkipped(items.get(i).without(packed[i])));
      }
    }
    return value;
  }

  /** What the fixed bins add to a measure. */
  public long fixedValue(Measure measure) {
    long value = 0;
    for (var bin : fixed.bins().entrySet()) {
      value =
          Math.addExact(
              value,
              Math.multiplyExact(measure.term().valueOf(bin.getKey()), bin.getValue().longValue()));
    }
    return value;
  }

  /** A column in words. */
  public String describe(Column column) {
    return IntStream.range(0, column.size())
        .mapToObj(
            k -> (column.count(k) > 1 ? column.count(k) + " × " : "") + item(column.item(k)).name())
        .collect(Collectors.joining(", ", binType(column.binType()).name() + " [", "]"));
  }
}
