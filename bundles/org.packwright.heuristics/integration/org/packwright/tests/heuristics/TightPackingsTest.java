package org.packwright.tests.heuristics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.tests.Efforts;
import org.packwright.tests.Harness;
import org.packwright.tests.Partitions;
import org.packwright.tests.RandomProblems;

class TightPackingsTest {
  private static long bins(String id, PatternProblem problem) {
    return Harness.construct(
            id,
            problem,
            id.equals("exact-cover") ? Settings.DEFAULTS.with("effort", "5000") : Settings.DEFAULTS)
        .cutoff();
  }

  /** Cuts each bin into three pieces, all between a quarter and a half of it. */
  private static long[] triplets(Random random, int bins, int capacity) {
    long[] sizes = new long[3 * bins];
    for (int at = 0; at < sizes.length; ) {
      sizes[at] = random.nextInt(capacity / 4 + 1, capacity / 2);
      sizes[at + 1] = random.nextInt(capacity / 4 + 1, capacity / 2);
      sizes[at + 2] = capacity - sizes[at] - sizes[at + 1];
      at += 4 * sizes[at + 2] > capacity ? 3 : 0;
    }
    return sizes;
  }

  @Test
  void exactCoverFindsAPerfectPackingOfFewItemsJustWhenThereIsOne() {
    Random random = new Random(1);
    int perfect = 0;
    for (int round = 0; round < 100; round++) {
      long[] sizes = triplets(random, 4, 60);
      sizes[0] += sizes[0] < 29 && sizes[3] > 16 ? 1 : 0;
      sizes[3] -= LongStream.of(sizes).sum() - 240;
      long optimum =
          Partitions.cheapest(
                  sizes.length,
                  part ->
                      part.mapToLong(k -> sizes[k]).sum() <= 60
                          ? OptionalLong.of(1)
                          : OptionalLong.empty())
              .orElseThrow();
      assertEquals(
          optimum == 4,
          bins("exact-cover", RandomProblems.classic(60, sizes)) == 4,
          "round " + round);
      perfect += optimum == 4 ? 1 : 0;
    }
    assertTrue(perfect > 10 && perfect < 90, perfect + " of 100");
  }

  @Test
  void exactCoverRecoversPlantedTriplets() {
    Random random = new Random(2);
    for (int round = 0; round < 2; round++) {
      assertEquals(
          40, bins("exact-cover", RandomProblems.classic(2000, triplets(random, 40, 2000))));
    }
  }

  @Test
  void randomFillMeetsTheVolumeBoundOnALongList() {
    Random random = new Random(3);
    List<ItemClass> items = new ArrayList<>();
    for (int size = 200; size <= 3000; size++) {
      items.add(ItemClass.of("item", 1 + random.nextInt(5), size));
    }
    long volume = items.stream().mapToLong(item -> item.count() * item.size()[0]).sum();
    PatternProblem problem = RandomProblems.classic(6000, items);
    assertEquals(Math.ceilDiv(volume, 6000), bins("random-fill", problem));
  }

  @Test
  void randomFillPacksAnyShortListValidly() {
    Random random = new Random(4);
    for (int round = 0; round < 300; round++) {
      long[] sizes = random.longs(1 + random.nextInt(30), 0, 21).toArray();
      assertTrue(bins("random-fill", RandomProblems.classic(20, sizes)) <= sizes.length);
    }
  }

  @Test
  void exactCoverMixesBinsOfThreeAndFourItems() {
    long[] sizes = Arrays.copyOf(triplets(new Random(5), 30, 1000), 93);
    for (int bin = 0; bin < 3; bin++) {
      sizes[90 + bin] = 101 + 7 * bin;
      sizes[3 * bin] -= sizes[90 + bin];
    }
    List<Fields> items = LongStream.of(sizes).mapToObj(size -> Fields.of("size", size)).toList();
    Fields data =
        Fields.of(
            "problem", "bin-packing", "bins", List.of(Fields.of("capacity", 1000)), "items", items);
    Pipeline pipeline =
        Pipeline.DEFAULT
            .use(Kind.HEURISTIC, "best-fit", "exact-cover")
            .set("exact-cover", "head-start", 0)
            .set("exact-cover", "share", 100);
    Efforts efforts = new Efforts();
    Result result =
        efforts.add(
            Request.of(new Instance("mixed", data)).withPipeline(pipeline).withNodeLimit(1));
    assertEquals(30, result.objective().getFirst().intValueExact());
    assertEquals(1, efforts.successes("exact-cover"));
  }
}
