package org.packwright.teaching.guided;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;
import org.packwright.api.model.Column;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.PricingProblem;

/** Notes what a student decides, so that the run can be repeated without the student. */
public final class StudentMoves implements Student {
  private final Student student;
  private final List<Fields> moves = new CopyOnWriteArrayList<>();
  private int questions;

  public StudentMoves(Student student) {
    this.student = student;
  }

  @Override
  public List<Column> price(PricingProblem pricing, Context context) {
    List<Column> columns = student.price(pricing, context);
    questions++;
    columns.forEach(column ->
        moves.add(
            Fields.of(
                "step",
                questions,
                "type",
                column.binType(),
                "items",
                IntStream.range(0, column.size()).mapToObj(column::item).toList(),
                "counts",
                IntStream.range(0, column.size()).mapToObj(column::count).toList())));
    return columns;
  }

  @Override
  public int choose(Node node, List<Branching> candidates, Context context) {
    int choice = student.choose(node, candidates, context);
    questions++;
    if (choice != 0) {
      moves.add(Fields.of("step", questions, "branching", choice));
    }
    return choice;
  }

  /** The moves so far, as JSON. Leaving a step to the pipeline is no move. */
  public List<Fields> toFields() {
    return List.copyOf(moves);
  }

  /**
   * A student who repeats noted moves. One that does not suit its step ends the run as an error.
   */
  public static Student repeating(List<Fields> noted) {
    return new Student() {
      private int step;

      @Override
      public List<Column> price(PricingProblem pricing, Context context) {
        return next().stream()
            .map(move -> {
              int[] items = wholes(move, "items");
              return Column.ofEntries(
                  (int) move.whole("type"), items, wholes(move, "counts"), items.length);
            })
            .toList();
      }

      @Override
      public int choose(Node node, List<Branching> candidates, Context context) {
        return next().stream()
            .mapToInt(move -> (int) move.whole("branching"))
            .findFirst()
            .orElse(0);
      }

      private List<Fields> next() {
        step++;
        return noted.stream().filter(move -> move.whole("step") == step).toList();
      }
    };
  }

  private static int[] wholes(Fields move, String key) {
    return move.numbers(key).stream().mapToInt(BigDecimal::intValueExact).toArray();
  }
}
