package org.packwright.teaching.guided;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;

/** The textbook's poor first packing, which leaves column generation something to do. */
final class OneKindPerBin implements Heuristic {
  static final String ID = "one-kind-per-bin";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(ID, "Fills each bin with copies of a single item.");
  }

  @Override
  public Worker start(Context context) {
    return Heuristic.constructing(problem -> pack(problem).ifPresent(context::offer));
  }

  private static Optional<Packing> pack(PatternProblem problem) {
    Map<Column, Long> bins = new LinkedHashMap<>();
    for (int item = 0; item < problem.items().size(); item++) {
      long wanted = problem.item(item).required();
      if (wanted > 0) {
        Optional<Column> fullest = fullest(problem, item);
        if (fullest.isEmpty()) {
          return Optional.empty();
        }
        bins.put(fullest.get(), Math.ceilDiv(wanted, fullest.get().count(0)));
      }
    }
    return Optional.of(new Packing(bins));
  }

  private static Optional<Column> fullest(PatternProblem problem, int item) {
    return IntStream.range(0, problem.binTypes().size())
        .mapToObj(type -> Column.of(type).withCount(item, problem.mostCopies(type, item)))
        .filter(column -> column.size() > 0 && problem.admits(column))
        .max(Comparator.comparingInt(column -> column.count(0)));
  }
}
