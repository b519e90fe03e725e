package org.packwright.tests.cartons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;

/**
 * A random order in small whole numbers, with its optimum by trying every position of every box in
 * every carton. Support needs no test: boxes that hover can be dropped, at no cost.
 *
 * @param limits length, width, height, and girth plus length
 * @param boxes length, width and height of each single box
 */
record SmallOrder(
    List<Integer> limits, boolean stacking, boolean byVolume, List<List<Integer>> boxes) {
  private static final long NONE = Long.MAX_VALUE / 4;

  static SmallOrder random(long seed, boolean stacking, int count) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int edge = stacking ? 4 : 5;
    List<Integer> limits =
        List.of(
            edge + random.nextInt(3),
            3 + random.nextInt(edge - 1),
            3 + random.nextInt(edge - 1),
            14 + random.nextInt(12));
    SmallOrder order = new SmallOrder(limits, stacking, random.nextBoolean(), new ArrayList<>());
    while (order.boxes.size() < count) {
      List<Integer> box =
          !order.boxes.isEmpty() && random.nextInt(3) == 0
              ? order.boxes.getLast()
              : List.of(1 + random.nextInt(edge), 1 + random.nextInt(3), 1 + random.nextInt(edge));
      if (order.permits(box.get(0), box.get(1), box.get(2))) {
        order.boxes.add(box);
      }
    }
    return order;
  }

  Instance instance() {
    return new Instance(
        toString(),
        Fields.of(
            "problem",
            "cartons",
            "stacking",
            stacking,
            "secondObjective",
            byVolume ? "volume" : "area",
            "limits",
            Fields.of(
                "length",
                limits.get(0),
                "width",
                limits.get(1),
                "height",
                limits.get(2),
                "girthPlusLength",
                limits.get(3)),
            "boxes",
            boxes.stream()
                .map(box ->
                    Fields.of("length", box.get(0), "width", box.get(1), "height", box.get(2)))
                .toList()));
  }

  /** The fewest cartons and their least size. */
  List<Long> optimum() {
    int all = (1 << boxes.size()) - 1;
    long[] alone = new long[all + 1];
    for (int set = 1; set <= all; set++) {
      alone[set] = alone[set & set - 1] == NONE ? NONE : smallestCarton(set);
    }
    long[] best = alone.clone();
    for (long cartons = 1; ; cartons++) {
      if (best[all] < NONE) {
        return List.of(cartons, best[all]);
      }
      for (int set = all; set > 0; set--) {
        for (int part = set; part > 0; part = part - 1 & set) {
          best[set] = Math.min(best[set], alone[part] + best[set & ~part]);
        }
      }
    }
  }

  private boolean permits(int x, int y, int z) {
    int[] edges = IntStream.of(x, y, z).sorted().toArray();
    return edges[2] <= limits.get(0)
        && edges[1] <= Math.max(limits.get(1), limits.get(2))
        && edges[0] <= Math.min(limits.get(1), limits.get(2))
        && edges[2] + 2 * (edges[0] + edges[1]) <= limits.get(3);
  }

  private long smallestCarton(int set) {
    List<List<Integer>> some =
        IntStream.range(0, boxes.size())
            .filter(box -> (set >> box & 1) != 0)
            .mapToObj(boxes::get)
            .sorted(Comparator.comparingInt(box -> -box.get(0) * box.get(1) * box.get(2)))
            .toList();
    int room =
        some.stream().mapToInt(box -> box.get(0) * box.get(1) * (stacking ? box.get(2) : 1)).sum();
    int tallest = some.stream().mapToInt(box -> box.get(2)).max().orElseThrow();
    long best = NONE;
    for (int x = 1; x <= limits.get(0); x++) {
      for (int y = 1; y <= x; y++) {
        for (int z = tallest; z <= (stacking ? limits.get(0) : tallest); z++) {
          int size = x * y * (byVolume ? z : 1);
          if (size < best
              && x * y * (stacking ? z : 1) >= room
              && permits(x, y, z)
              && fits(some, new int[] {x, y, z}, new ArrayList<>())) {
            best = size;
          }
        }
      }
    }
    return best;
  }

  private boolean fits(List<List<Integer>> some, int[] carton, List<int[]> placed) {
    if (placed.size() == some.size()) {
      return true;
    }
    List<Integer> box = some.get(placed.size());
    for (int turn = 0; turn < (box.get(0).equals(box.get(1)) ? 1 : 2); turn++) {
      for (int x = 0; x + box.get(turn) <= carton[0]; x++) {
        for (int y = 0; y + box.get(1 - turn) <= carton[1]; y++) {
          for (int z = 0; z <= (stacking ? carton[2] - box.get(2) : 0); z++) {
            int[] at = {x, y, z, x + box.get(turn), y + box.get(1 - turn), z + box.get(2)};
            if (isFree(at, placed)) {
              placed.add(at);
              if (fits(some, carton, placed)) {
                return true;
              }
              placed.removeLast();
            }
          }
        }
      }
    }
    return false;
  }

  private static boolean isFree(int[] a, List<int[]> placed) {
    for (int[] b : placed) {
      if (a[0] < b[3] && b[0] < a[3] && a[1] < b[4] && b[1] < a[4] && a[2] < b[5] && b[2] < a[5]) {
        return false;
      }
    }
    return true;
  }
}
