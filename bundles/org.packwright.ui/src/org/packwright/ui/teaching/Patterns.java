package org.packwright.ui.teaching;

import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Node;
import org.packwright.record.Figures;
import org.packwright.ui.node.BinBars;

/** Columns of a pattern problem, for people. */
final class Patterns {
  private Patterns() {}

  static List<BinBars.Piece> pieces(PatternProblem problem, Column column) {
    return IntStream.range(0, column.size())
        .mapToObj(k ->
            new BinBars.Piece(
                column.item(k),
                problem.item(column.item(k)).name(),
                problem.item(column.item(k)).size(),
                column.count(k)))
        .toList();
  }

  static String inWords(PatternProblem problem, Node.Share share) {
    Column column = share.column();
    return Figures.of(share.value())
        + " × "
        + (problem.binTypes().size() > 1
            ? problem.describe(column)
            : BinBars.describe(pieces(problem, column)));
  }
}
