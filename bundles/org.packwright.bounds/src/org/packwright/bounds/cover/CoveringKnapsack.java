package org.packwright.bounds.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;

/**
 * One resource of a problem as a covering knapsack: buy offers whose volume meets the need.
 *
 * @param paid the cost of the fixed bins and of those that least counts call for
 * @param need the volume of all items beyond what those least counts provide
 * @param offers the bins beyond the least counts, and the optional items
 */
public record CoveringKnapsack(long paid, long need, List<VolumeOffer> offers) {
  /** Why a problem has no such relaxation, if so. */
  public static Optional<String> objection(PatternProblem problem) {
    boolean priced =
        IntStream.range(0, problem.binTypes().size())
            .allMatch(t -> problem.binCost(t).orElse(-1) >= 0);
    return priced
        ? Optional.empty()
        : Optional.of("it needs a cost for each bin type that does not depend on the contents");
  }

  /** The relaxation of a problem to which there is no {@link #objection}. */
  public static CoveringKnapsack of(PatternProblem problem, int resource) {
    Measure measure = problem.objective().measure();
    List<VolumeOffer> offers = new ArrayList<>();
    long need = 0;
    for (ItemClass item : problem.items()) {
      need = Math.addExact(need, Math.multiplyExact(item.size()[resource], item.count()));
    }
    long paid = problem.fixedValue(measure);
    long spare = spareBins(problem);
    for (int t = 0; t < problem.binTypes().size(); t++) {
      BinType type = problem.binType(t);
      long cost = problem.binCost(t).orElseThrow();
      long volume = type.capacity()[resource];
      paid = Math.addExact(paid, Math.multiplyExact(cost, type.least()));
      need = lessBins(need, volume, type.least());
      offers.add(
          new VolumeOffer(
              cost, volume, Math.min(spare, type.most() - type.least()), t, VolumeOffer.BIN));
    }
    for (int i = 0; i < problem.items().size(); i++) {
      ItemClass item = problem.item(i);
      for (int k = 0; k < item.optional().size(); k++) {
        ItemClass.Tier tier = item.optional().get(k);
        offers.add(
            new VolumeOffer(measure.perSkipped(tier), item.size()[resource], tier.count(), i, k));
      }
    }
    offers.removeIf(offer -> offer.count() <= 0);
    return new CoveringKnapsack(paid, need, offers);
  }

  /** How many bins the total limit allows beyond the least counts. */
  public static long spareBins(PatternProblem problem) {
    return problem.maxBins() - problem.binTypes().stream().mapToLong(BinType::least).sum();
  }

  /** The volume that is left once some bins are filled; never negative, and without overflow. */
  public static long lessBins(long volume, long capacity, long bins) {
    return capacity > 0 && bins >= Math.ceilDiv(volume, capacity) ? 0 : volume - capacity * bins;
  }

  /** The greatest common divisor. */
  public static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }

  /** What any two values of the cover differ by a multiple of; 0 if there is only one value. */
  public long step() {
    return offers.stream().mapToLong(VolumeOffer::cost).reduce(0, CoveringKnapsack::gcd);
  }

  /**
   * The least value with offers bought in fractions, rounded up; {@code Long.MAX_VALUE} if none.
   */
  public long continuousBound() {
    return new GreedyCover(this, need).bound;
  }
}
