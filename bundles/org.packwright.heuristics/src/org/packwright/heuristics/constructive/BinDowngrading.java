package org.packwright.heuristics.constructive;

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
final class BinDowngrading {
  private final PatternProblem problem;
  private final BinStock stock;
  private final Map<Column, Long> bins = new LinkedHashMap<>();

  /** Takes the ledger in which the bins to be closed are entered. */
  BinDowngrading(PatternProblem problem, BinStock stock) {
    this.problem = problem;
    this.stock = stock;
  }

  Packing close(List<EqualBins> runs) {
    for (EqualBins run : runs) {
      Column column = BinContents.column(run.type(), run.contents());
      long left = run.count();
      for (Column cheaper : cheaperThan(column)) {
        long moved =
            Math.min(
                Math.min(left, stock.beyondLeast(run.type())),
                Math.max(0, stock.inStock(cheaper.binType())));
        stock.take(run.type(), -moved);
        stock.take(cheaper.binType(), moved);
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

  private void keep(Column column, long count, @Nullable BinContents contents) {
    long dropped =
        BinContents.pay(contents, cost(column))
            ? 0
            : Math.min(count, stock.beyondLeast(column.binType()));
    stock.take(column.binType(), -dropped);
    if (count > dropped) {
      bins.merge(column, count - dropped, Long::sum);
    }
  }
}
