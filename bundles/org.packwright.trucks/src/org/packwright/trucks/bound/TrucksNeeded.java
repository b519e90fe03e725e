package org.packwright.trucks.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.model.Row;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.order.Category;
import org.packwright.trucks.order.TruckType;

/** For each set of categories, a lower bound on the trucks that carry any of them. */
public final class TrucksNeeded {
  private final long[] trucks = new long[Cargo.EVERYTHING + 1];

  /** Takes the bound for a set of categories. */
  public TrucksNeeded(IntToLongFunction bound) {
    Arrays.setAll(trucks, bound);
  }

  /** The needs by LB1 and LB2. */
  public static TrucksNeeded of(Cargo cargo) {
    return new TrucksNeeded(categories -> IndivisibleLoads.of(cargo, categories).bound());
  }

  /** The bound for a set of categories. */
  public long trucksFor(int categories) {
    return trucks[categories];
  }

  /**
   * A bound on a counting stage.
   *
   * @param mostTrucks at most so many trucks are used
   * @param leastRefrigerated at least so many of them are refrigerated
   */
  public long inStage(int stage, long mostTrucks, long leastRefrigerated) {
    return switch (stage) {
      case TruckStages.TRUCKS -> LongStream.of(trucks).max().orElseThrow();
      case TruckStages.REFRIGERATED -> trucks[Cargo.COLD];
      case TruckStages.FROZEN -> trucks[Category.FROZEN.bit()];
      default -> {
        long standardOnly = mostTrucks - Math.max(leastRefrigerated, trucks[Cargo.COLD]);
        yield Math.max(0, trucks[Category.STANDARD.bit()] - standardOnly);
      }
    };
  }

  /** Whether trucks of these types are enough for every set of categories. */
  public boolean areMetBy(List<TruckType> fleet) {
    return IntStream.range(0, trucks.length)
        .allMatch(set ->
            fleet.stream().filter(type -> (type.categories() & set) != 0).count() >= trucks[set]);
  }

  /**
   * Rows that bound the trucks for cold, frozen and standard goods from below, as a stage needs.
   */
  public List<Row> rows(int stage) {
    int standard = Category.STANDARD.bit();
    List<Row> rows =
        List.of(
            Row.atLeast(TruckStages.COUNTS.get(TruckStages.REFRIGERATED), trucks[Cargo.COLD]),
            Row.atLeast(TruckStages.COUNTS.get(TruckStages.FROZEN), trucks[Category.FROZEN.bit()]),
            Row.atLeast(
                TruckStages.counting("trucks for standard goods", type -> type.takes(standard)),
                trucks[standard]));
    return rows.stream().limit(stage).filter(row -> row.lower() > 0).toList();
  }
}
