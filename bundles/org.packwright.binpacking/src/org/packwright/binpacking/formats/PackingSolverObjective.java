package org.packwright.binpacking.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Format;

/** The objectives of PackingSolver that bin packing can state, with the names that it accepts. */
enum PackingSolverObjective {
  FEWEST_BINS("bin-packing", "BPP"),
  LONGEST_LEFTOVER("bin-packing-with-leftovers", "BPPL"),
  LEAST_COST("variable-sized-bin-packing", "VBPP"),
  MOST_PROFIT("knapsack", "KP");

  /** These ask for any packing. */
  private static final List<String> OPEN = List.of("DEFAULT", "FEASIBILITY", "F");

  private final String id;
  private final String abbreviation;

  PackingSolverObjective(String id, String abbreviation) {
    this.id = id;
    this.abbreviation = abbreviation;
  }

  String id() {
    return id;
  }

  boolean countsBins() {
    return this == FEWEST_BINS || this == LONGEST_LEFTOVER;
  }

  /** The objective that a file of parameters states, if any. */
  static Optional<PackingSolverObjective> statedIn(Format.Source file, int binTypes) {
    List<PackingSolverFormat.Labels> rows = PackingSolverFormat.Labels.of(file.text());
    int headings =
        rows.stream()
            .filter(row -> row.cells().contains("NAME"))
            .mapToInt(PackingSolverFormat.Labels::line)
            .findFirst()
            .orElse(0);
    Optional<PackingSolverObjective> stated = Optional.empty();
    for (PackingSolverFormat.Labels row : rows.subList(headings, rows.size())) {
      List<String> cells = new ArrayList<>(row.cells());
      if (cells.size() > 1 && !cells.contains("NAME") && !cells.getFirst().startsWith("#")) {
        try {
          if (!cells.remove("OBJECTIVE")) {
            throw new InputException(
                "Packwright cannot honour the parameter "
                    + cells.getFirst().toLowerCase(Locale.ROOT));
          }
          stated =
              OPEN.contains(cells.getFirst())
                  ? Optional.empty()
                  : Optional.of(named(cells.getFirst(), binTypes));
        } catch (InputException e) {
          throw new InputException(row.line(), e.problem()).in(file.name());
        }
      }
    }
    return stated;
  }

  private static PackingSolverObjective named(String name, int binTypes) {
    String letters = name.replaceAll("[-_]", "");
    PackingSolverObjective objective =
        Stream.of(values())
            .filter(each ->
                letters.equals(each.abbreviation)
                    || letters.equalsIgnoreCase(each.id.replace("-", "")))
            .findFirst()
            .orElseThrow(() ->
                new InputException(
                    "Packwright cannot honour the objective %s; it reads %s"
                        .formatted(
                            name.toLowerCase(Locale.ROOT),
                            Stream.of(values())
                                .map(PackingSolverObjective::id)
                                .collect(Collectors.joining(", ")))));
    if (objective.countsBins() && binTypes > 1) {
      throw new InputException(
          "Packwright cannot honour the objective %s with several bin types, which it would use in their order; choose %s"
              .formatted(objective.id, LEAST_COST.id));
    }
    return objective;
  }
}
