package org.packwright.proof.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Searches all fillings of one kind of bin, depth first. For each resource, a knapsack table and
 * the best value per size bound what the remaining pieces can gain. Both ignore conflicts and
 * penalties, and the table may count in coarser steps, rounded down; it is refined when the search
 * gets long.
 */
final class Pricing {
  /** Limits the sum of all values, so that the tables cannot overflow. */
  static final long LARGEST = 1L << 60;

  private static final long MOST_CELLS = Math.min(1 << 27, Runtime.getRuntime().maxMemory() / 24);
  private static final long MOST_STEPS = 1L << 33;

  private record Penalty(Row row, long weight) {}

  /** One size of a class, with the penalties that its copies can change. */
  private record Piece(int index, ItemClass of, long[] size, long value, List<Penalty> penalties) {}

  private final int kind;
  private final long[] room;
  private final long[] copies;
  private final long[] left;
  private final int[] blocked;
  private final long waste;
  private final List<Penalty> penalties = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();
  private final long[] step;
  private final long[][][] tables;
  private final long[][] rates;
  private final long binCost;
  private long stepsLeft;

  Pricing(Leaf leaf, int kind, long leastLoad) {
    this.kind = kind;
    Model.Kind bin = leaf.model().kinds.get(kind - 1);
    room = bin.capacity().clone();
    waste = Math.subtractExact(room[0], leastLoad);
    copies = Arrays.copyOf(new long[] {1}, leaf.model().copies.length);
    long[] costs = costs(leaf);
    binCost = Math.addExact(costs[0], sum(penalties));
    left = new long[leaf.classes().size()];
    blocked = new int[left.length];
    for (int index = 0; index < left.length; index++) {
      ItemClass of = leaf.classes().get(index);
      left[index] = Math.min(of.count(), of.shuns(index) ? 1 : Long.MAX_VALUE);
      long value = leaf.duals()[index];
      for (int member : of.members()) {
        value = Math.subtractExact(value, costs[member]);
      }
      List<Penalty> own =
          penalties.stream().filter(each -> each.row.mentions(of.members())).toList();
      boolean useful = value > 0 || leastLoad > 0 || own.stream().anyMatch(each -> each.weight < 0);
      for (long[] size : of.sizes()) {
        if (useful && of.material().equals(bin.material()) && fitting(size, index) > 0) {
          pieces.add(new Piece(index, of, size, value, own));
        }
      }
    }
    // What the bounds know nothing of is decided first.
    pieces.sort(Comparator.comparing(piece -> piece.penalties.isEmpty()));
    penalties.removeIf(each -> each.weight > 0);
    step = new long[room.length];
    tables = new long[room.length][pieces.size() + 1][];
    rates = new long[room.length][pieces.size() + 1];
  }

  /** What the sums charge for the bin and for a copy of each class. Other rows become penalties. */
  private long[] costs(Leaf leaf) {
    long[] costs = new long[copies.length];
    for (int index = 0; index < leaf.rows().size(); index++) {
      Row row = leaf.rows().get(index);
      long weight = leaf.weights().get(index) * row.sign();
      if (row.divisor() == 1) {
        for (Row.Summand each : row.summands()) {
          long amount = each.kind() == 0 || each.kind() == kind ? each.amount() : 0;
          costs[each.item()] =
              Math.addExact(costs[each.item()], Math.multiplyExact(weight, amount));
        }
      } else if (weight != 0) {
        penalties.add(new Penalty(row, weight));
      }
    }
    return costs;
  }

  /** Whether some filling has a reduced cost below a limit. */
  boolean findsBelow(long limit) {
    for (long cells = 1 << 17; ; cells = Math.min(8 * cells, MOST_CELLS)) {
      long width = Math.max(1, cells / room.length / (pieces.size() + 1));
      IntStream.range(0, room.length).forEach(resource -> fillTable(resource, width));
      boolean finest = cells >= MOST_CELLS || Arrays.stream(step).allMatch(each -> each == 1);
      stepsLeft = finest ? MOST_STEPS : cells / 2;
      boolean found = search(0, Math.subtractExact(binCost, limit));
      if (stepsLeft >= 0) {
        return found;
      }
      Refusal.unless(!finest, "its pricing is too hard for this checker");
    }
  }

  private void fillTable(int d, long width) {
    step[d] = Math.max(0, room[d]) / width + 1;
    long[] best = new long[(int) (Math.max(0, room[d]) / step[d]) + 1];
    int tooEmpty = d == 0 && step[0] == 1 ? Math.clamp(waste + 1, 0, best.length) : best.length;
    Arrays.fill(best, tooEmpty, best.length, -4 * LARGEST);
    tables[d][pieces.size()] = best;
    long total = 0;
    for (int at = pieces.size() - 1; at >= 0; at--) {
      Piece piece = pieces.get(at);
      long rest = fitting(piece.size, piece.index);
      total = Math.addExact(total, Math.absExact(Math.multiplyExact(rest, piece.value)));
      Refusal.unless(total <= LARGEST, "the duals are too large");
      best = best.clone();
      // Bundles of 1, 2, 4 and so on copies can make up every count.
      for (long bundle = 1; rest > 0; rest -= bundle, bundle = Math.min(rest, 2 * bundle)) {
        int size = (int) (bundle * (piece.size[d] / step[d]));
        for (int cell = best.length - 1; cell >= size; cell--) {
          best[cell] = Math.max(best[cell], best[cell - size] + bundle * piece.value);
        }
      }
      tables[d][at] = best;
      long rate = piece.size[d] == 0 ? LARGEST + 1 : Math.ceilDiv(piece.value, piece.size[d]);
      rates[d][at] = Math.max(rates[d][at + 1], piece.value > 0 ? rate : 0);
    }
  }

  /** Whether pieces from one on can make a margin negative; also true once the steps run out. */
  private boolean search(int from, long margin) {
    Refusal.unless(!Thread.currentThread().isInterrupted(), "the check was interrupted");
    boolean found = --stepsLeft < 0 || (margin < 0 && room[0] <= waste);
    // The penalties left are the rewards, each of which can be earned once.
    long rewarded = Math.subtractExact(margin, sum(penalties));
    for (Penalty reward : penalties) {
      rewarded = Math.addExact(rewarded, reward.weight);
    }
    for (int at = from; at < pieces.size() && !found; at++) {
      Piece piece = pieces.get(at);
      if (!mayGainMore(at, piece.penalties.isEmpty() ? margin : rewarded)) {
        break;
      }
      for (long count = fitting(piece.size, piece.index); count > 0 && !found; count--) {
        long without = Math.subtractExact(margin, sum(piece.penalties));
        take(piece, count);
        long with = Math.addExact(without, sum(piece.penalties));
        found = search(at + 1, Math.subtractExact(with, count * piece.value));
        take(piece, -count);
      }
    }
    return found;
  }

  private boolean mayGainMore(int at, long than) {
    for (int d = 0; d < room.length; d++) {
      long rate = rates[d][at];
      boolean rated = rate <= LARGEST && Math.multiplyHigh(2 * rate, room[d]) == 0;
      if (tables[d][at][(int) (room[d] / step[d])] <= than || (rated && rate * room[d] <= than)) {
        return false;
      }
    }
    return true;
  }

  private long fitting(long[] size, int index) {
    long most = blocked[index] > 0 ? 0 : left[index];
    for (int d = 0; d < room.length && most > 0; d++) {
      most = size[d] > room[d] ? 0 : size[d] == 0 ? most : Math.min(most, room[d] / size[d]);
    }
    return most;
  }

  private void take(Piece piece, long count) {
    Arrays.setAll(room, d -> room[d] - count * piece.size[d]);
    left[piece.index] -= count;
    for (int member : piece.of.members()) {
      copies[member] += count;
    }
    for (int rival : piece.of.rivals()) {
      blocked[rival] += Long.signum(count);
    }
  }

  private long sum(List<Penalty> some) {
    long sum = 0;
    for (Penalty each : some) {
      sum = Math.addExact(sum, Math.multiplyExact(each.weight, each.row.term(kind, copies)));
    }
    return sum;
  }
}
