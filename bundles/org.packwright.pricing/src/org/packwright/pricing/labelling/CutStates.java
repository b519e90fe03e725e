package org.packwright.pricing.labelling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.solve.PricingProblem;

/**
 * The rank-1 cuts of a round as states of labels. A state lists the cuts with a remainder, each as
 * {@code cut * RADIX + remainder}, ascending. With limited memory, few cuts have one at a time.
 */
final class CutStates {
  static final int[] NONE = {};
  private static final int RADIX = 256;

  private final Rank1Term[] cuts;
  private final long[] weights;
  private final int[] firstItem;
  private final int[] lastItem;

  /** By class, what a copy adds, written like a state. */
  private final int[][] steps;

  private final int[] scratch;
  private long charge;

  CutStates(int classes, List<PricingProblem.Penalty> penalties) {
    cuts = penalties.stream().map(penalty -> (Rank1Term) penalty.term()).toArray(Rank1Term[]::new);
    weights = penalties.stream().mapToLong(PricingProblem.Penalty::weight).toArray();
    firstItem = Stream.of(cuts).mapToInt(cut -> cut.items().getFirst()).toArray();
    lastItem = Stream.of(cuts).mapToInt(cut -> cut.items().getLast()).toArray();
    scratch = new int[cuts.length];
    steps = new int[classes][];
    Arrays.fill(steps, NONE);
    for (int c = 0; c < cuts.length; c++) {
      for (int item : cuts[c].items()) {
        steps[item] = Arrays.copyOf(steps[item], steps[item].length + 1);
        steps[item][steps[item].length - 1] = c * RADIX + cuts[c].numeratorOf(item);
      }
    }
  }

  /** Whether a penalty is a cut that costs. */
  static boolean takes(PricingProblem.Penalty penalty) {
    return penalty.term() instanceof Rank1Term cut
        && penalty.weight() >= 0
        && !cut.items().isEmpty()
        && cut.denominator() <= RADIX;
  }

  /** The state after copies of a class; {@link #charge} then gives what they cost. */
  int[] after(int[] state, int item, int count) {
    charge = 0;
    int size = 0;
    int at = 0;
    for (int step : steps[item]) {
      int cut = step / RADIX;
      for (; at < state.length && state[at] / RADIX < cut; at++) {
        size = carry(state[at], item, size);
      }
      int sum = step % RADIX * count;
      sum += at < state.length && state[at] / RADIX == cut ? state[at++] % RADIX : 0;
      int denominator = cuts[cut].denominator();
      charge += weights[cut] * (sum / denominator);
      if (sum % denominator > 0) {
        scratch[size++] = cut * RADIX + sum % denominator;
      }
    }
    for (; at < state.length; at++) {
      size = carry(state[at], item, size);
    }
    return size == 0 ? NONE : Arrays.copyOf(scratch, size);
  }

  /** Keeps a remainder if its cut remembers a class, and returns the new size of the state. */
  private int carry(int entry, int item, int size) {
    int cut = entry / RADIX;
    Optional<BitSet> memory = cuts[cut].memory();
    if (item < firstItem[cut]
        || item > lastItem[cut]
        || (memory.isPresent() && !memory.get().get(item))) {
      return size;
    }
    scratch[size] = entry;
    return size + 1;
  }

  long charge() {
    return charge;
  }

  /**
   * The most that a state can come to cost beyond another, from a front that has passed some
   * classes.
   */
  long handicap(int[] one, int[] other, BitSet passed, boolean forward) {
    long sum = 0;
    int at = 0;
    for (int entry : one) {
      int cut = entry / RADIX;
      while (at < other.length && other[at] < entry) {
        at++;
      }
      boolean matched = at < other.length && other[at] / RADIX == cut;
      sum += matched || passed.get(forward ? lastItem[cut] : firstItem[cut]) ? 0 : weights[cut];
    }
    return sum;
  }

  /** What the remainders of a forward and a backward label cost together. */
  long joined(int[] one, int[] other) {
    long sum = 0;
    int at = 0;
    for (int entry : one) {
      int cut = entry / RADIX;
      while (at < other.length && other[at] / RADIX < cut) {
        at++;
      }
      if (at < other.length
          && other[at] / RADIX == cut
          && entry % RADIX + other[at] % RADIX >= cuts[cut].denominator()) {
        sum += weights[cut];
      }
    }
    return sum;
  }
}
