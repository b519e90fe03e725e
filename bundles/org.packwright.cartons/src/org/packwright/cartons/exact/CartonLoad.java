package org.packwright.cartons.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.NormalPositions;
import org.packwright.cartons.model.Order;

/**
 * Boxes that are to share a carton, with what is known of its least cost. That cost is the carton's
 * size, or 0 if only the number of cartons counts. An undecided carton counts as fitting, so the
 * cost is always a lower bound, and it is exact if a layout comes with it.
 */
final class CartonLoad {
  /** The cost of boxes that fit no carton; two of it still add up within a long. */
  static final long IMPOSSIBLE = Long.MAX_VALUE / 2;

  private final FeasibilityCheck fitter;
  private final Order order;
  private final int[] counts;
  private final boolean sized;
  private final Dimensions least;
  private final NormalPositions floor;
  private final NormalPositions heights;
  private final List<Dimensions> tooSmall = new ArrayList<>();
  private long lower;
  private boolean screened;
  private boolean searched;
  private @Nullable Carton carton;

  CartonLoad(FeasibilityCheck fitter, int[] counts, boolean sized) {
    this.fitter = fitter;
    this.counts = counts;
    this.sized = sized;
    order = fitter.order;
    least =
        IntStream.range(0, counts.length)
            .filter(box -> counts[box] > 0)
            .mapToObj(box -> order.box(box).size())
            .reduce(Dimensions.NONE, Dimensions::hull);
    floor = fitter.subsets.rows(counts, fitter.steps);
    heights =
        order.stacking()
            ? NormalPositions.upwards(order, counts)
            : NormalPositions.of(IntStream.of(least.z()));
    fitter.steps.spend(500 + (long) IntStream.of(counts).sum() * heights.size());
    lower = sized ? quickBound(order, counts) : 0;
  }

  /** A size that a carton with these boxes cannot fall below. */
  static long quickBound(Order order, int[] counts) {
    long area = 0;
    long largestBase = 0;
    int tallest = 0;
    for (int box = 0; box < counts.length; box++) {
      Dimensions size = counts[box] > 0 ? order.box(box).size() : Dimensions.NONE;
      area += counts[box] * size.area();
      largestBase = Math.max(largestBase, size.area());
      tallest = Math.max(tallest, size.z());
    }
    return Math.max(
        order.leastSize(counts),
        (order.stacking() ? largestBase : area) * (order.byVolume() ? tallest : 1));
  }

  /** The layout that has the cost, if one was found. */
  Optional<Carton> carton() {
    return Optional.ofNullable(carton);
  }

  /** The cost by bounds alone, or at least the limit. */
  long screened(long limit) {
    if (!screened && lower < limit) {
      lower = Math.max(lower, leastBelow(limit, false));
      screened = lower < limit;
    }
    return lower;
  }

  /** The cost after searching for layouts, or at least the limit. */
  long searched(long limit) {
    if (!searched && lower < limit) {
      lower = Math.max(lower, leastBelow(limit, true));
      searched = lower < limit;
      screened = true;
    }
    return lower;
  }

  /** Tries each height and length with the widest carton that is smaller than the best so far. */
  private long leastBelow(long limit, boolean search) {
    long best = sized ? limit : IMPOSSIBLE;
    boolean searching = search;
    for (int k = heights.size(); k > 0 && heights.get(k) >= least.z(); k--) {
      int height = heights.get(k);
      int ruledOutWidth = least.y() - 1;
      for (int i = floor.size();
          i > 0 && floor.get(i) >= least.x() && best > lower && !fitter.steps.isSpent(); ) {
        Dimensions candidate = widest(floor.get(i), height, best);
        fitter.steps.spend(10);
        Fit fit =
            candidate.y() <= ruledOutWidth ? Fit.Without.IMPOSSIBLE : decide(candidate, searching);
        if (fit == Fit.Without.IMPOSSIBLE) {
          ruledOutWidth = Math.max(ruledOutWidth, candidate.y());
          i--;
        } else {
          carton = fit instanceof Fit.Found(Carton found) ? found : null;
          searching = carton != null;
          best = !sized ? 0 : order.size(carton == null ? candidate : carton.dimensions());
        }
      }
    }
    return best;
  }

  private Dimensions widest(int length, int height, long below) {
    long affordable = (below - 1) / order.size(new Dimensions(length, 1, height));
    return new Dimensions(
        length,
        floor.floor(Math.min(affordable, Math.min(length, order.limits().widest(length, height)))),
        height);
  }

  private Fit decide(Dimensions candidate, boolean search) {
    if (order.room(counts) > order.room(candidate)
        || isKnownTooSmall(candidate)
        || fitter.refutes(counts, candidate)) {
      return Fit.Without.IMPOSSIBLE;
    }
    Fit fit = search ? fitter.search(counts, candidate) : Fit.Without.UNDECIDED;
    if (fit == Fit.Without.IMPOSSIBLE) {
      tooSmall.add(candidate);
    }
    return fit;
  }

  private boolean isKnownTooSmall(Dimensions candidate) {
    fitter.steps.spend(tooSmall.size());
    return tooSmall.stream().anyMatch(known -> known.holds(candidate));
  }
}
