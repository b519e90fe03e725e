package org.packwright.trucks.heuristic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.packwright.api.model.PatternProblem;
import org.packwright.trucks.Orders;
import org.packwright.trucks.bound.IndivisibleLoads;
import org.packwright.trucks.model.Capacity;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Parcel;

class RulesTest {
  private static final List<RuleHeuristic> RULES =
      List.of(
          new BusinessToday(),
          new SurrogateFirstFit(),
          new SurrogateBestFit(),
          new SurrogateWorstFit(),
          new BlockA(),
          new BlockB(),
          new BlockC(),
          new DensityD(),
          new DensityE());

  private static Parcel parcel(int item, long weight, long pallets) {
    return new Parcel(item, 1, weight, pallets, 1);
  }

  private static String loads(SingleClassRule rule, Capacity capacity, List<Parcel> parcels) {
    Fleet fleet = new Fleet(capacity);
    rule.load(parcels, fleet);
    return fleet
        .loaded()
        .map(truck ->
            truck.parcels().stream().map(p -> "" + p.item()).collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" | "));
  }

  @Test
  void blockHeuristicsGiveTable5OfThePaper() {
    List<Parcel> parcels =
        IntStream.rangeClosed(1, 20).mapToObj(i -> parcel(i, 100 + i, 1)).toList();
    Capacity capacity = new Capacity(460, 5);
    assertEquals(
        "20 1 15 6 | 19 2 14 7 | 18 3 13 8 | 17 4 12 9 | 16 5 11 10",
        loads(new BlockA(), capacity, parcels));
    assertEquals(
        "20 11 10 1 | 19 12 9 2 | 18 13 8 3 | 17 14 7 4 | 16 15 6 5",
        loads(new BlockB(), capacity, parcels));
    assertEquals(
        "20 15 10 5 | 19 14 9 4 | 18 13 8 3 | 17 12 7 2 | 16 11 6 1",
        loads(new BlockC(), capacity, parcels));
  }

  /** The paper gives no sizes; these make the trucks fill up where its table has them do so. */
  @Test
  void businessTodayGivesTable5OfThePaper() {
    Set<Integer> wide = Set.of(3, 4, 5, 6, 14, 15, 16, 17);
    List<Parcel> parcels =
        IntStream.rangeClosed(1, 20)
            .mapToObj(i -> wide.contains(i) ? parcel(i, 5L * i, 5) : parcel(i, 4L * i, 4))
            .toList();
    assertEquals(
        "20 1 19 2 18 | 3 17 4 16 | 5 15 6 14 | 7 13 8 12 9 | 11 10",
        loads(new BusinessToday(), new Capacity(1000, 20), parcels));
  }

  @Test
  void fitsChooseTheFirstTheFullestAndTheEmptiestTruck() {
    List<Parcel> parcels =
        List.of(parcel(1, 12, 1), parcel(2, 9, 1), parcel(3, 9, 1), parcel(4, 2, 1));
    Capacity capacity = new Capacity(20, 100);
    assertEquals("1 4 | 2 3", loads(new SurrogateFirstFit(), capacity, parcels));
    assertEquals("1 | 2 3 4", loads(new SurrogateBestFit(), capacity, parcels));
    parcels = List.of(parcel(1, 15, 1), parcel(2, 9, 1), parcel(3, 2, 1));
    assertEquals("1 | 2 3", loads(new SurrogateWorstFit(), capacity, parcels));
  }

  @Test
  void densityHeuristicsPairHeavyWithLight() {
    List<Parcel> parcels =
        List.of(parcel(1, 60, 6), parcel(2, 36, 2), parcel(3, 40, 4), parcel(4, 4, 2));
    Capacity capacity = new Capacity(100, 10);
    assertEquals("1 3 | 2 4", loads(new DensityD(), capacity, parcels));
    assertEquals("2 4 1 | 3", loads(new DensityE(), capacity, parcels));
  }

  @Test
  void everyRuleLoadsPartLoadedTrucksAndTheCombinationIsTheBest() {
    for (int seed = 0; seed < 20; seed++) {
      PatternProblem problem =
          Orders.problem(Orders.generated(seed, "products", 30, "mean-pallets", 8));
      Cargo cargo = new Cargo(problem);
      List<Parcel> parcels = cargo.parcels(Cargo.EVERYTHING);
      Fleet start = new Fleet(cargo.capacity());
      parcels.subList(0, 3).forEach(parcel -> start.open().add(parcel));
      List<Parcel> rest = parcels.subList(3, parcels.size());
      long fewest = Long.MAX_VALUE;
      for (SingleClassRule rule : RULES) {
        Fleet fleet = start.copy();
        rule.load(rest, fleet);
        assertEquals(Optional.empty(), problem.faultOf(fleet.packing(cargo)));
        assertEquals(parcels.get(2), fleet.trucks.get(2).parcels().getFirst());
        fewest = Math.min(fewest, fleet.size());
      }
      assertEquals(fewest, SingleClass.best(rest, start).size());
      Fleet phased = LoadingPhases.run(cargo.capacity(), parcels, () -> false);
      assertEquals(Optional.empty(), problem.faultOf(phased.packing(cargo)));
    }
  }

  @Test
  void phasesMixTrucksOnlyToSaveOne() {
    Capacity capacity = new Capacity(100, 10);
    Parcel cooled = new Parcel(0, 1, 4, 4, 2);
    List<Parcel> apart = List.of(cooled, cooled, parcel(1, 6, 6));
    assertArrayEquals(
        new long[] {2, 1, 0, 0}, LoadingPhases.run(capacity, apart, () -> false).counts());
    List<Parcel> spread = List.of(cooled, cooled, parcel(1, 6, 6), parcel(2, 6, 6));
    assertArrayEquals(
        new long[] {2, 2, 0, 2}, LoadingPhases.run(capacity, spread, () -> false).counts());
  }

  @Test
  void lb2CountsLargeItemsAndThoseThatCannotJoinThem() {
    IndivisibleLoads lots =
        IndivisibleLoads.of(
            new Capacity(10, 10),
            List.of(parcel(1, 6, 6), parcel(2, 6, 6), parcel(3, 5, 1), parcel(4, 1, 5)));
    assertEquals(2, lots.lb1());
    assertEquals(3, lots.lb2());
  }
}
