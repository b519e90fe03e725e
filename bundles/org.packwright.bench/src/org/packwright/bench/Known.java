package org.packwright.bench;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;
import org.packwright.api.run.Result;

/**
 * What is known of an instance's optimum, one value a stage; empty lists say nothing.
 *
 * @param finder the run that found {@code upper}; empty if that was known beforehand
 */
record Known(List<BigDecimal> lower, List<BigDecimal> upper, boolean infeasible, String finder) {
  static final String FILE = "known.csv";
  static final Known NOTHING = new Known(List.of(), List.of(), false, "");

  /** The rows of a folder's {@code known.csv} by instance name, if it has one. */
  static Map<String, Known> in(Path folder) {
    Path file = folder.resolve(FILE);
    Map<String, Known> table = new HashMap<>();
    if (Files.exists(file)) {
      FigureFile.read(
              file,
              List.of("instance", "lower", "upper"),
              row -> Map.entry(row.text("instance"), of(row)))
          .forEach(entry -> table.put(entry.getKey(), entry.getValue()));
    }
    return table;
  }

  private static Known of(FigureFile.Row row) {
    return row.text("upper").equalsIgnoreCase("infeasible")
        ? new Known(List.of(), List.of(), true, "")
        : new Known(row.numbers("lower"), row.numbers("upper"), false, "");
  }

  /** This and the value of a packing that a run found. */
  Known with(List<BigDecimal> found, String run) {
    int order = compare(found, upper);
    return order < 0 || (order == 0 && found.size() > upper.size())
        ? new Known(lower, found, infeasible, run)
        : this;
  }

  /** How a result contradicts this, if it does. */
  Optional<String> contradiction(Result result) {
    String packing =
        finder.isEmpty() ? "the known packing " + upper : "the packing " + upper + " of " + finder;
    if (result.hasPacking() && infeasible) {
      return Optional.of("it has a packing, but is known to be infeasible");
    }
    if (result.status() == Result.Status.INFEASIBLE && !upper.isEmpty()) {
      return Optional.of("it is called infeasible, but there is " + packing);
    }
    if (compare(result.objective(), lower) < 0) {
      return Optional.of(
          "its objective " + result.objective() + " is below the known bound " + lower);
    }
    return compare(result.bound(), upper) > 0
        ? Optional.of("its bound " + result.bound() + " is above " + packing)
        : Optional.empty();
  }

  /** Lexicographic, over the stages that both state. */
  static int compare(List<BigDecimal> left, List<BigDecimal> right) {
    return IntStream.range(0, Math.min(left.size(), right.size()))
        .map(stage -> left.get(stage).compareTo(right.get(stage)))
        .filter(order -> order != 0)
        .findFirst()
        .orElse(0);
  }

  Fields toFields() {
    return Fields.of("lower", lower, "upper", upper, "infeasible", infeasible);
  }

  static Known from(Fields json) {
    return new Known(
        json.numbers("lower"), json.numbers("upper"), json.flag("infeasible", false), "");
  }
}
