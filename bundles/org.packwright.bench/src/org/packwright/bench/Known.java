package org.packwright.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Result;
import org.packwright.io.InputFile;

/**
 * What is known of an instance's optimum beforehand, one value a stage; empty lists say nothing.
 */
record Known(List<BigDecimal> lower, List<BigDecimal> upper, boolean infeasible) {
  static final String FILE = "known.csv";
  static final Known NOTHING = new Known(List.of(), List.of(), false);

  /** The rows of a folder's {@code known.csv} by instance name, if it has one. */
  static Map<String, Known> in(Path folder) {
    Path file = folder.resolve(FILE);
    Map<String, Known> table = new HashMap<>();
    if (!Files.exists(file)) {
      return table;
    }
    String text = InputFile.text(file);
    String heading = text.strip().lines().findFirst().orElse("");
    char separator = heading.contains(";") ? ';' : heading.contains("\t") ? '\t' : ',';
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setHeader()
            .setIgnoreHeaderCase(true)
            .setTrim(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord row : parser) {
        if (row.stream().anyMatch(cell -> !cell.isEmpty())) {
          table.put(row.get("instance"), of(row, separator, (int) parser.getCurrentLineNumber()));
        }
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new InputException("it must be a table with the columns instance, lower and upper")
          .in(file.toString());
    } catch (InputException e) {
      throw e.in(file.toString());
    }
    return table;
  }

  private static Known of(CSVRecord row, char separator, int line) {
    if (row.get("upper").equalsIgnoreCase("infeasible")) {
      return new Known(List.of(), List.of(), true);
    }
    return new Known(
        numbers(row.get("lower"), separator, line),
        numbers(row.get("upper"), separator, line),
        false);
  }

  private static List<BigDecimal> numbers(String cell, char separator, int line) {
    try {
      return Stream.of((separator == ',' ? cell : cell.replace(',', '.')).split("\\s+"))
          .filter(word -> !word.isEmpty())
          .map(BigDecimal::new)
          .toList();
    } catch (NumberFormatException e) {
      throw new InputException(
          line, "\"" + cell + "\" is neither a number for each stage nor the word infeasible");
    }
  }

  /** How a result contradicts this, if it does. */
  Optional<String> contradiction(Result result) {
    if (result.hasPacking() && infeasible) {
      return Optional.of("it has a packing, but is known to be infeasible");
    }
    if (result.status() == Result.Status.INFEASIBLE && !upper.isEmpty()) {
      return Optional.of("it is called infeasible, but a packing of " + upper + " is known");
    }
    if (compare(result.objective(), lower) < 0) {
      return Optional.of(
          "its objective " + result.objective() + " is below the known bound " + lower);
    }
    return compare(result.bound(), upper) > 0
        ? Optional.of("its bound " + result.bound() + " is above the known packing " + upper)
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
    return new Known(json.numbers("lower"), json.numbers("upper"), json.flag("infeasible", false));
  }
}
