package org.packwright.tests.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Request;

/** A small classic instance with an oracle of its own. */
record Classic(int capacity, int[] sizes) {
  static Classic random(Random random) {
    int capacity = 20 + random.nextInt(random.nextBoolean() ? 30 : 300);
    int[] choices =
        random.ints(3 + random.nextInt(10), capacity / 7 + 1, 2 * capacity / 3).toArray();
    return new Classic(
        capacity,
        random.ints(5 + random.nextInt(9), 0, choices.length).map(k -> choices[k]).toArray());
  }

  /**
   * Items are the edges of a complete graph on six vertices, and the edges at each vertex fill a
   * bin exactly. Half of each such bin is an LP solution of value 3, while three bins rarely
   * suffice.
   */
  static Classic halfIntegral(Random random) {
    int[][] edge = new int[6][6];
    Arrays.stream(edge).forEach(row -> Arrays.fill(row, 400));
    List<Integer> vertices = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
    for (int cycle = 0; cycle < 12; cycle++) {
      Collections.shuffle(vertices, random);
      int shift = random.nextInt(33);
      for (int k = 0; k < 4; k++) {
        int a = vertices.get(k);
        int b = vertices.get((k + 1) % 4);
        edge[Math.min(a, b)][Math.max(a, b)] += k % 2 == 0 ? shift : -shift;
      }
    }
    return new Classic(
        2000,
        IntStream.range(0, 6)
            .flatMap(a -> IntStream.range(a + 1, 6).map(b -> edge[a][b]))
            .toArray());
  }

  /** Triplets that fill their bins exactly: hard for heuristics, and too many for the oracle. */
  static Classic triplets(int bins, long seed) {
    Random random = new Random(seed);
    return new Classic(
        1000,
        IntStream.range(0, bins)
            .flatMap(_ -> {
              int first = random.nextInt(380, 491);
              int second = random.nextInt(250, (1000 - first) / 2 + 1);
              return IntStream.of(first, second, 1000 - first - second);
            })
            .toArray());
  }

  /** The fewest bins, by next fit over all orders of the items. */
  int optimum() {
    int[] best = new int[1 << sizes.length];
    for (int set = 1; set < best.length; set++) {
      best[set] = Integer.MAX_VALUE;
      for (int item = 0; item < sizes.length; item++) {
        if ((set >> item & 1) == 1) {
          int before = best[set ^ 1 << item];
          int room = capacity - before % capacity;
          best[set] = Math.min(best[set], before + sizes[item] + (sizes[item] > room ? room : 0));
        }
      }
    }
    return Math.ceilDiv(best[best.length - 1], capacity);
  }

  Request request() {
    List<Fields> items =
        IntStream.range(0, sizes.length)
            .mapToObj(k -> Fields.of("id", "i" + k, "size", sizes[k]))
            .toList();
    return Request.of(
        new Instance(
            "classic",
            Fields.of(
                "problem",
                "bin-packing",
                "bins",
                List.of(Fields.of("id", "bin", "capacity", capacity)),
                "items",
                items)));
  }

  /** Branch-and-price with nothing to help it. */
  static Pipeline bare() {
    Pipeline pipeline = Pipeline.named("bare");
    for (Kind kind :
        List.of(
            Kind.BOUND,
            Kind.HEURISTIC,
            Kind.STABILIZER,
            Kind.CUTS,
            Kind.REDUCTION,
            Kind.SELECTION)) {
      pipeline = pipeline.use(kind);
    }
    return pipeline
        .use(Kind.PRICER, "knapsack-table")
        .use(Kind.BRANCHING, "ryan-foster")
        .use(Kind.SEARCH, "depth-first");
  }

  @Override
  public String toString() {
    return capacity + " " + Arrays.toString(sizes);
  }
}
