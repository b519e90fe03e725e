package org.packwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.io.Importer;
import org.packwright.io.InputFile;
import org.packwright.io.ReadOption;
import picocli.CommandLine.Option;

/** What a user can say about instance files. */
final class InputOptions {
  private static final String STANDARD_INPUT = "-";

  private final Map<String, String> options = new TreeMap<>();

  @Option(
      names = "--capacity",
      paramLabel = "C[,C...]",
      order = 40,
      description =
          "The bin for a table that lists only items: a number for each dimension, with or without a unit.")
  void capacity(String value) {
    options.put(ReadOption.CAPACITY, value);
  }

  @Option(
      names = "--bins",
      paramLabel = "FILE|SHEET",
      order = 41,
      description = "A second table that lists the bins.")
  void bins(String value) {
    options.put(ReadOption.BINS, value);
  }

  @Option(
      names = "--kerf",
      paramLabel = "WIDTH",
      order = 42,
      description = "What the saw takes between two pieces.")
  void kerf(String value) {
    options.put(ReadOption.VALUE + "kerf", value);
  }

  @Option(
      names = "--trim",
      paramLabel = "LENGTH",
      order = 42,
      description = "What is lost at each end of a bin.")
  void trim(String value) {
    options.put(ReadOption.VALUE + "trim", value);
  }

  @Option(
      names = "--max-items",
      paramLabel = "N",
      order = 42,
      description = "The most pieces in one bin.")
  void maxItems(String value) {
    options.put(ReadOption.VALUE + "maxItems", value);
  }

  @Option(
      names = "--minimize",
      paramLabel = "cost|material",
      order = 42,
      description = "What a bin counts as: its price, which is 1 unless stated, or its length.")
  void minimize(String value) {
    options.put(ReadOption.VALUE + "minimize", value);
  }

  @Option(
      names = "--then",
      paramLabel = "longest-offcut|balance",
      order = 42,
      description =
          "Among the cheapest plans, find the longest single leftover, or the lowest highest load.")
  void then(String value) {
    options.put(ReadOption.VALUE + "then", value);
  }

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      order = 42,
      description = "The unit of the lengths that state none: mm, cm, m, in, ft or yd.")
  void unit(String value) {
    options.put(ReadOption.VALUE + "unit", value);
  }

  @Option(
      names = "--value",
      paramLabel = "KEY=VALUE",
      order = 43,
      description = "Set one of the instance's single values, such as truck.weight=24500.")
  void values(Map<String, String> values) {
    values.forEach((key, value) -> options.put(ReadOption.VALUE + key, value));
  }

  @Option(
      names = "--column",
      paramLabel = "KEY=HEADING",
      order = 44,
      description =
          "Say which column of a table holds what, such as count=Needed, size=2 or material=Wood,Finish.")
  void columns(Map<String, String> columns) {
    columns.forEach((key, heading) -> options.put(ReadOption.COLUMN + key, heading));
  }

  @Option(
      names = "--ignore",
      paramLabel = "HEADING[,...]",
      order = 45,
      description = "Leave out columns of a table.")
  void ignore(List<String> headings) {
    options.put(ReadOption.IGNORE, String.join(",", headings));
  }

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 46,
      description = "The sheet of a workbook that lists the items.")
  void sheet(String value) {
    options.put(ReadOption.SHEET, value);
  }

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      order = 47,
      description = "A table's decimal mark, where its numbers do not tell.")
  void decimal(String value) {
    options.put(ReadOption.DECIMAL, value);
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 47,
      description = "The code page of a file that is neither Unicode nor Windows-1252.")
  void encoding(String value) {
    options.put(ReadOption.ENCODING, value);
  }

  @Option(
      names = "--problem",
      paramLabel = "ID",
      order = 48,
      description = "A table's variant, where its columns do not tell.")
  void problem(String value) {
    options.put(ReadOption.PROBLEM, value);
  }

  @Option(
      names = "--format",
      paramLabel = "ID",
      order = 49,
      description = "The input's format, where its content does not tell.")
  void format(String value) {
    options.put(ReadOption.FORMAT, value);
  }

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      order = 50,
      description = "An option for a plug-in's format.")
  void others(Map<String, String> others) {
    options.putAll(others);
  }

  /** The instances in a file, or on standard input for {@code -}. */
  List<Instance> read(Session session, Path file) {
    Importer importer = session.service(Importer.class);
    Consumer<String> notes = session.terminal()::complain;
    if (!file.toString().equals(STANDARD_INPUT)) {
      return importer.read(file, options, notes);
    }
    try {
      return importer.read(label(file), InputFile.bytes(System.in), options, notes);
    } catch (IOException e) {
      throw new InputException("standard input cannot be read: " + e.getMessage());
    }
  }

  /** What messages call a file. */
  static String label(Path file) {
    return file.toString().equals(STANDARD_INPUT) ? "standard input" : file.toString();
  }

  /** Refuses to write over one of these files, or over the table of bins. */
  void protect(List<Path> inputs, Path output) {
    List<Path> read = new ArrayList<>(inputs);
    Optional.ofNullable(options.get(ReadOption.BINS)).map(Path::of).ifPresent(read::add);
    for (Path input : read) {
      if (isSameFile(input, output)) {
        throw new InputException("this is an input, which the output would replace")
            .in(output.toString());
      }
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isRegularFile(one) && Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
