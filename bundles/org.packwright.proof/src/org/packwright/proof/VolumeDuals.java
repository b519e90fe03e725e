package org.packwright.proof;

import static java.math.BigInteger.valueOf;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;

/** The duals that need no LP: each unit of a resource is worth what it costs in the best buy. */
final class VolumeDuals {
  /** What the dearest bin may cost in duals, so that no sum overflows. */
  private static final long LARGEST = 1L << 44;

  private VolumeDuals() {}

  /** The best over all resources. */
  static LeafDuals of(PatternProblem problem) {
    return IntStream.range(0, problem.dimensions())
        .mapToObj(resource -> of(problem, resource))
        .max(Comparator.comparingLong(LeafDuals::bound))
        .orElseThrow();
  }

  private static LeafDuals of(PatternProblem problem, int resource) {
    int[] open =
        IntStream.range(0, problem.binTypes().size())
            .filter(type ->
                problem.binType(type).most() > 0 && problem.binType(type).capacity()[resource] > 0)
            .toArray();
    long dearest =
        IntStream.range(0, problem.binTypes().size())
            .mapToLong(type -> cost(problem, type))
            .max()
            .orElse(0);
    long bestBuyRoom =
        IntStream.of(open)
            .boxed()
            .min(
                Comparator.comparingDouble(type ->
                    (double) cost(problem, type) / problem.binType(type).capacity()[resource]))
            .map(type -> problem.binType(type).capacity()[resource])
            .orElse(1L);
    long scale = Math.clamp(LARGEST / Math.max(1, dearest), 1, bestBuyRoom);
    long rate =
        IntStream.of(open)
            .mapToLong(
                type -> scale * cost(problem, type) / problem.binType(type).capacity()[resource])
            .min()
            .orElse(0);
    long[] duals =
        problem.items().stream().mapToLong(item -> rate * item.size()[resource]).toArray();
    BigInteger worth = BigInteger.ZERO;
    for (int item = 0; item < duals.length; item++) {
      worth = worth.add(valueOf(duals[item]).multiply(valueOf(problem.item(item).required())));
      for (ItemClass.Tier tier : problem.item(item).optional()) {
        BigInteger each =
            valueOf(duals[item]).min(valueOf(scale).multiply(valueOf(tier.penalty())));
        worth = worth.add(each.multiply(valueOf(tier.count())));
      }
    }
    long bound =
        worth
            .add(valueOf(scale - 1))
            .divide(valueOf(scale))
            .min(valueOf(Long.MAX_VALUE / 2))
            .longValue();
    return new LeafDuals(bound, scale, Map.of(), "", duals);
  }

  private static long cost(PatternProblem problem, int type) {
    return problem.binCost(type).orElseThrow();
  }
}
