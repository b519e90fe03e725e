package org.packwright.record;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.packwright.api.run.MasterAlgebra;
import org.packwright.api.run.NodeDetail;

/**
 * Decides which master LPs stay in memory. Nodes near the root say most about a search, so the
 * deepest go first; the masters of single pricing rounds are kept for the start of a run only.
 */
final class DetailBudget {
  /** The rank of what the user watched, or what gave a packing: it outlasts all but the root. */
  static final int FAVOURED = 1;

  private static final int ROUND_SHARE = 16;

  private record Held(KeptDetail detail, int rank, long order, long bytes) {}

  private final PriorityQueue<Held> held =
      new PriorityQueue<>(
          Comparator.comparingInt(Held::rank).reversed().thenComparingLong(Held::order));
  private final long limit;
  private long used;
  private long usedByRounds;
  private long count;
  private boolean full;

  DetailBudget(long limit) {
    this.limit = limit;
  }

  KeptDetail keepRound(Supplier<NodeDetail> source) {
    if (usedByRounds >= limit / ROUND_SHARE) {
      return KeptDetail.DROPPED;
    }
    NodeDetail detail = source.get();
    usedByRounds += bytesOf(detail);
    return new KeptDetail(detail);
  }

  /** Keeps a master at the cost of those of a higher rank. What would go at once is never built. */
  KeptDetail keep(Supplier<Optional<NodeDetail>> source, int rank) {
    Held deepest = held.peek();
    if (full && rank > FAVOURED && (deepest == null || rank >= deepest.rank())) {
      return KeptDetail.DROPPED;
    }
    return source.get().map(detail -> hold(detail, rank)).orElse(KeptDetail.NONE);
  }

  private KeptDetail hold(NodeDetail detail, int rank) {
    Held entry = new Held(new KeptDetail(detail), rank, count++, bytesOf(detail));
    held.add(entry);
    used += entry.bytes();
    while (used + usedByRounds > limit && !held.isEmpty()) {
      Held evicted = held.remove();
      evicted.detail().drop();
      used -= evicted.bytes();
      full = true;
    }
    return entry.detail();
  }

  /** Errs on the high side: names, sizes and columns are often shared between nodes. */
  static long bytesOf(NodeDetail detail) {
    long bytes = 200 + 64L * detail.items().size();
    for (NodeDetail.SideRow row : detail.rows()) {
      bytes += 88 + 2L * row.text().length();
    }
    for (List<NodeDetail.Bin> bins : List.of(detail.columns(), detail.added())) {
      for (NodeDetail.Bin bin : bins) {
        bytes += 112 + 8L * bin.column().size();
      }
    }
    return bytes + detail.algebra().map(DetailBudget::bytesOf).orElse(0L);
  }

  private static long bytesOf(MasterAlgebra algebra) {
    return 200
        + 200L * algebra.auxiliaries().size()
        + algebra.sideRows().stream().mapToLong(row -> 80 + 12L * row.columns().length).sum()
        + algebra.restrictions().stream().mapToLong(text -> 48 + text.length()).sum()
        + algebra.proof().map(proof -> 8L * proof.duals().length).orElse(0L);
  }
}
