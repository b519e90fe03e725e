package org.packwright.trucks.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.trucks.order.Category;
import org.packwright.trucks.order.Splitting;
import org.packwright.trucks.order.TruckType;

/**
 * A root problem in the terms of truck loading. Any problem with one bin type and up to two
 * resources can be seen so: its required items are standard products that travel whole.
 */
public final class Cargo {
  /** The set of all categories. */
  public static final int EVERYTHING = TruckType.MIXED_FROZEN.categories();

  /** The categories that need a refrigerated truck. */
  public static final int COLD = TruckType.FROZEN.categories();

  private final PatternProblem problem;
  private final boolean trucks;
  private final Capacity capacity;
  private final Parcel[] units;
  private final Splitting splitting;
  private final int divisible;

  /** Takes a problem without an {@link #objection}. */
  public Cargo(PatternProblem problem) {
    this.problem = problem;
    trucks = TruckStages.areOf(problem);
    long[] limits = problem.binType(0).capacity();
    capacity =
        new Capacity(
            Math.max(1, limits[0]), limits.length > 1 ? Math.max(1, limits[1]) : Integer.MAX_VALUE);
    units =
        IntStream.range(0, problem.items().size()).mapToObj(this::unitOf).toArray(Parcel[]::new);
    splitting = TruckStages.splitTerm(problem).map(SplitTerm::policy).orElse(Splitting.FORBIDDEN);
    divisible = TruckStages.splitTerm(problem).map(term -> term.pallets().size()).orElse(0);
  }

  /** Why a problem cannot be seen as cargo of at most so many parcels, if so. */
  public static Optional<String> objection(PatternProblem problem, int mostParcels) {
    boolean plain =
        problem.binTypes().size() == 1
            && problem.dimensions() <= 2
            && problem.requirements().isEmpty()
            && IntStream.range(0, problem.items().size())
                .allMatch(
                    item -> problem.item(item).required() == 0 || problem.mostCopies(0, item) > 0);
    if (!plain && !TruckStages.areOf(problem)) {
      return Optional.of(
          "it needs one bin type that takes every item, at most two resources and no other rules");
    }
    Cargo cargo = new Cargo(problem);
    return cargo.items(EVERYTHING).mapToDouble(cargo::parcelCount).sum() > mostParcels
        ? Optional.of("it handles at most " + mostParcels + " items")
        : Optional.empty();
  }

  private Parcel unitOf(int item) {
    long[] size = problem.item(item).size();
    Category category = Category.FROZEN;
    if (!trucks || takes(TruckType.STANDARD, item)) {
      category = Category.STANDARD;
    } else if (takes(TruckType.COOLED, item)) {
      category = Category.COOLED;
    }
    return new Parcel(item, 1, size[0], size.length > 1 ? size[1] : 1, category.bit());
  }

  private boolean takes(TruckType type, int item) {
    return !problem.binType(type.ordinal()).barred().get(item);
  }

  public Capacity capacity() {
    return capacity;
  }

  public Splitting splitting() {
    return splitting;
  }

  /** The number of item classes. */
  public int classes() {
    return units.length;
  }

  /** The classes to be loaded, of a set of categories. */
  public IntStream items(int categories) {
    return IntStream.range(0, units.length)
        .filter(item -> (units[item].categories() & categories) != 0 && copies(item) > 0);
  }

  /** One copy of a class. */
  public Parcel unit(int item) {
    return units[item];
  }

  /** How many copies of a class must be loaded. */
  public long copies(int item) {
    return problem.item(item).required();
  }

  /** Whether the copies of a class are the pallets of one product, not products of their own. */
  public boolean isDivisible(int item) {
    return item < divisible;
  }

  /** The fewest parcels that a class makes. */
  public long parcelCount(int item) {
    return Math.ceilDiv(copies(item), parcelSize(item));
  }

  /** The products of some categories, whole, or in full truckloads and a rest if too large. */
  public List<Parcel> parcels(int categories) {
    return items(categories).boxed().flatMap(item -> parcels(item, copies(item)).stream()).toList();
  }

  /** Some copies of a class, in as few parcels as may be. */
  public List<Parcel> parcels(int item, long copies) {
    List<Parcel> parcels = new ArrayList<>();
    int size = parcelSize(item);
    for (long left = copies; left > 0; left -= size) {
      parcels.add(units[item].withCopies((int) Math.min(left, size)));
    }
    return parcels;
  }

  private int parcelSize(int item) {
    return isDivisible(item) ? mostCopies(item) : 1;
  }

  /** The most copies of a class of a truck order that one truck takes. */
  public int mostCopies(int item) {
    return problem.mostCopies(TruckType.MIXED_FROZEN.ordinal(), item);
  }

  /** The parcels on the simplest truck that takes them. */
  public Column column(List<Parcel> load) {
    int categories = load.stream().mapToInt(Parcel::categories).reduce(0, (a, b) -> a | b);
    return Column.ofEntries(
        trucks ? TruckType.taking(categories).ordinal() : 0,
        load.stream().mapToInt(Parcel::item).toArray(),
        load.stream().mapToInt(Parcel::copies).toArray(),
        load.size());
  }

  /** A column's contents, one parcel a class. */
  public List<Parcel> contents(Column column) {
    return IntStream.range(0, column.size())
        .mapToObj(k -> units[column.item(k)].withCopies(column.count(k)))
        .toList();
  }
}
