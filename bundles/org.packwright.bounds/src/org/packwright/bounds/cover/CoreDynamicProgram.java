package org.packwright.bounds.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Solves a cover in whole numbers by dynamic programming over changes to the continuous optimum.
 * Changes are tried by rising reduced cost, so that those which cannot pay are never looked at.
 */
final class CoreDynamicProgram {
  private static final int MOST_STATES = 200_000;

  /** Buying more ({@code count > 0}) or fewer of an offer; the loss is its reduced cost. */
  private record Change(int offer, long count, long volume, long cost, double loss) {}

  /** The greedy solution after some changes, with its volume beyond the need. */
  private record State(long surplus, long cost, @Nullable State before, @Nullable Change change) {}

  private final GreedyCover greedy;
  private final long step;
  private final long unit;
  private final double price;
  private final State start;
  private State best;
  private long spent;

  private CoreDynamicProgram(GreedyCover greedy, long step, long unit) {
    this.greedy = greedy;
    this.step = step;
    this.unit = unit;
    VolumeOffer critical = greedy.offers.get(greedy.critical);
    price = (double) critical.cost() / critical.volume();
    start = new State(-greedy.missing, greedy.cost, null, null);
    best = greedy.missing == 0 ? start : after(start, change(greedy.critical, 1));
  }

  /**
   * A bound on a cover with the best choice found.
   *
   * @param bound the choice's value if the search finished
   * @param spent the states visited
   */
  record Outcome(long bound, Map<VolumeOffer, Long> bought, long spent) {}

  static Outcome solve(CoveringKnapsack cover, long effort) {
    long unit =
        Math.max(
            1,
            cover.offers().stream()
                .mapToLong(VolumeOffer::volume)
                .reduce(0, CoveringKnapsack::gcd));
    GreedyCover greedy = new GreedyCover(cover, Math.ceilDiv(cover.need(), unit) * unit);
    if (greedy.critical < 0 || greedy.bound == Long.MAX_VALUE) {
      return new Outcome(greedy.bound, Map.of(), 0);
    }
    CoreDynamicProgram search = new CoreDynamicProgram(greedy, Math.max(1, cover.step()), unit);
    long bound = search.finishes(effort) ? search.best.cost() : greedy.bound;
    return new Outcome(bound, search.bought(), search.spent + greedy.offers.size());
  }

  private boolean finishes(long effort) {
    List<Change> changes = changes();
    if (changes.stream().mapToDouble(change -> Math.abs((double) change.volume())).sum() > 0x1p62) {
      return false;
    }
    long toAdd = changes.stream().mapToLong(change -> Math.max(0, change.volume())).sum();
    long toRemove = changes.stream().mapToLong(change -> Math.max(0, -change.volume())).sum();
    List<State> states = List.of(start);
    for (int next = 0, end = changes.size(); next < end && best.cost() > greedy.bound; next++) {
      if (spent > effort || states.size() > MOST_STATES) {
        return false;
      }
      Change change = changes.get(next);
      toAdd -= Math.max(0, change.volume());
      toRemove -= Math.max(0, -change.volume());
      while (end > next + 1 && changes.get(end - 1).loss() > affordable()) {
        end--;
        toAdd -= Math.max(0, changes.get(end).volume());
        toRemove -= Math.max(0, -changes.get(end).volume());
      }
      states = extended(states, change, toAdd, toRemove);
    }
    return true;
  }

  /**
   * The most that a better choice can lose against the continuous optimum, with room for rounding.
   */
  private double affordable() {
    return best.cost() - step - greedy.cost - price * greedy.missing + 1e-9 * (best.cost() + 1);
  }

  private List<Change> changes() {
    // Some optimum differs from the continuous one by no more than twice the largest volume, in
    // units.
    long reach =
        2 * (greedy.offers.stream().mapToLong(VolumeOffer::volume).max().orElse(0) / unit) + 3;
    List<Change> changes = new ArrayList<>();
    for (int j = 0; j < greedy.offers.size(); j++) {
      split(j, 1, Math.min(reach, greedy.offers.get(j).count() - greedy.bought[j]), changes);
      split(j, -1, Math.min(reach, greedy.bought[j]), changes);
    }
    changes.sort(
        Comparator.comparingDouble(Change::loss)
            .thenComparingLong(change -> Math.abs(change.count())));
    return changes;
  }

  /** Parts of 1, 2, 4 and so on, from which any count up to the whole can be made. */
  private void split(int offer, int sign, long whole, List<Change> changes) {
    for (long part = 1, left = whole; left > 0; left -= part, part *= 2) {
      Change change = change(offer, sign * Math.min(part, left));
      if (change.loss() <= affordable()) {
        changes.add(change);
      }
    }
  }

  private Change change(int index, long count) {
    VolumeOffer offer = greedy.offers.get(index);
    boolean tie =
        VolumeOffer.CHEAPEST_FIRST.compare(offer, greedy.offers.get(greedy.critical)) == 0;
    long volume = count * offer.volume();
    long cost = Math.multiplyExact(count, offer.cost());
    return new Change(index, count, volume, cost, tie ? 0 : loss(volume, cost));
  }

  /** A reduced cost, erring low. */
  private double loss(long volume, long cost) {
    return cost - price * volume - 1e-12 * Math.abs((double) cost);
  }

  private static State after(State state, Change change) {
    return new State(
        state.surplus() + change.volume(), state.cost() + change.cost(), state, change);
  }

  /**
   * The undominated states with and without a change, by falling surplus and so by falling cost.
   */
  private List<State> extended(List<State> states, Change change, long toAdd, long toRemove) {
    List<State> merged = new ArrayList<>(states.size() + states.size() / 2);
    int size = states.size();
    spent += 2L * size;
    for (int plain = 0, changed = 0; plain < size || changed < size; ) {
      boolean takePlain =
          changed == size
              || (plain < size
                  && states.get(plain).surplus()
                      >= states.get(changed).surplus() + change.volume());
      State state = takePlain ? states.get(plain++) : after(states.get(changed++), change);
      if (state.surplus() >= 0 && state.cost() < best.cost()) {
        best = state;
      }
      if (state.surplus() + toAdd < 0
          || (!merged.isEmpty() && state.cost() >= merged.getLast().cost())
          || loss(state.surplus() + greedy.missing, state.cost() - greedy.cost) > affordable()) {
        continue;
      }
      if (!merged.isEmpty()
          && (state.surplus() >= toRemove || state.surplus() == merged.getLast().surplus())) {
        merged.removeLast();
      }
      merged.add(state);
    }
    return merged;
  }

  private Map<VolumeOffer, Long> bought() {
    long[] counts = greedy.bought.clone();
    for (State state = best; state != null; state = state.before()) {
      if (state.change() instanceof Change change) {
        counts[change.offer()] += change.count();
      }
    }
    Map<VolumeOffer, Long> bought = new LinkedHashMap<>();
    for (int j = 0; j < counts.length; j++) {
      if (counts[j] > 0) {
        bought.put(greedy.offers.get(j), counts[j]);
      }
    }
    return bought;
  }
}
