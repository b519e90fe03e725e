package org.packwright.heuristics;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;

/** The last step of a construction: contents move to cheaper bins, and bins that do not pay go. */
final class Closing {
  private final PatternProblem problem;
  private final Ledger ledger;
  private final Map<Column, Long> bins = new LinkedHashMap<>();

  /** Takes the ledger in which the bins to be closed are entered. */
  Closing(PatternProblem problem, Ledger ledger) {
    this.problem = problem;
    this.ledger = ledger;
  }

  Packing close(List<BinRun> runs) {
    for (BinRun run : runs) {
      Column column = Contents.column(run.type(), run.contents());
      long left = run.count();
      for (Column cheaper : cheaperThan(column)) {
        long moved =
            Math.min(
                Math.min(left, ledger.beyondLeast(run.type())), ledger.inStock(cheaper.binType()));
        ledger.take(run.type(), -moved);
        ledger.take(cheaper.binType(), moved);
        keep(cheaper, moved, run.contents());
        left -= moved;
      }
      keep(column, left, run.contents());
    }
    return new Packing(bins);
  }

  private List<Column> cheaperThan(Column column) {
    if (problem.binTypes().size() == 1) {
      return List.of();
    }
    long cost = cost(column);
    return IntStream.range(0, problem.binTypes().size())
        .mapToObj(column::withBinType)
        .filter(other -> problem.admits(other) && cost(other) < cost)
        .sorted(Comparator.comparingLong(this::cost))
        .toList();
  }

  private long cost(Column column) {
    return problem.valueOf(problem.objective().measure().term(), column);
  }

  private void keep(Column column, long count, @Nullable Contents contents) {
    long dropped =
        Contents.pay(contents, cost(column))
            ? 0
            : Math.min(count, ledger.beyondLeast(column.binType()));
    ledger.take(column.binType(), -dropped);
    if (count > dropped) {
      bins.merge(column, count - dropped, Long::sum);
    }
  }
}
