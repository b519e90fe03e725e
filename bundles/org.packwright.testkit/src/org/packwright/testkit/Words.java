package org.packwright.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.PricingProblem;

/** Counter-examples in words. */
final class Words {
  private Words() {}

  static String of(PatternProblem problem) {
    List<String> lines = new ArrayList<>(List.of("The problem:"));
    for (int type = 0; type < problem.binTypes().size(); type++) {
      lines.add(binType(problem, type));
    }
    for (int item = 0; item < problem.items().size(); item++) {
      lines.add(item(problem, item));
    }
    if (problem.maxBins() != BinType.UNLIMITED) {
      lines.add("at most " + problem.maxBins() + " bins in all");
    }
    if (problem.binCost(0).isEmpty()) {
      lines.add("a bin costs " + problem.objective().measure().term());
    }
    problem
        .rows()
        .forEach(row -> lines.add("row " + row.describe(problem) + ", of " + row.measure().term()));
    problem.restrictions().forEach(rule -> lines.add("rule: " + rule.describe(problem)));
    if (!problem.fixed().bins().isEmpty()) {
      lines.add("fixed: " + of(problem, problem.fixed()));
    }
    if (problem.exactCover()) {
      lines.add("no class may be covered too often");
    }
    return String.join("\n  ", lines);
  }

  static String of(PatternProblem problem, Packing packing) {
    StringJoiner bins = new StringJoiner(" + ").setEmptyValue("no bins");
    packing
        .bins()
        .forEach((column, count) ->
            bins.add((count > 1 ? count + " × " : "") + problem.describe(column)));
    return bins.toString();
  }

  static String solution(Node node) {
    return node.solution().stream()
        .map(share ->
            String.format(
                Locale.ROOT, "%.3f × %s", share.value(), node.problem().describe(share.column())))
        .collect(Collectors.joining(" + ", "The LP solution: ", ""));
  }

  static String of(PricingProblem pricing) {
    List<String> lines =
        new ArrayList<>(List.of("The prices, with threshold " + pricing.threshold() + ":"));
    for (int type : pricing.openBinTypes()) {
      lines.add(
          pricing.problem().binType(type).name()
              + ": bin cost "
              + pricing.binCost(type)
              + ", item values "
              + Arrays.toString(pricing.values(type)));
    }
    pricing
        .penalties()
        .forEach(penalty -> lines.add("penalty " + penalty.weight() + " × " + penalty.term()));
    return String.join("\n  ", lines);
  }

  private static String binType(PatternProblem problem, int index) {
    BinType type = problem.binType(index);
    OptionalLong cost = problem.binCost(index);
    return "bin type "
        + type.name()
        + ": capacity "
        + Arrays.toString(type.capacity())
        + (cost.isPresent() ? ", cost " + cost.getAsLong() : "")
        + (type.least() > 0 ? ", at least " + type.least() : "")
        + (type.most() != BinType.UNLIMITED ? ", at most " + type.most() : "")
        + names(problem, ", does not take ", type.barred().stream());
  }

  private static String item(PatternProblem problem, int index) {
    ItemClass item = problem.item(index);
    return "item "
        + item.name()
        + ": size "
        + Arrays.toString(item.size())
        + ", "
        + item.required()
        + " required"
        + item.optional().stream()
            .map(tier -> ", " + tier.count() + " optional with penalty " + tier.penalty())
            .collect(Collectors.joining())
        + names(problem, ", apart from ", IntStream.of(problem.conflictsOf(index)));
  }

  private static String names(PatternProblem problem, String lead, IntStream items) {
    String names =
        items.mapToObj(item -> problem.item(item).name()).collect(Collectors.joining(" and "));
    return names.isEmpty() ? "" : lead + names;
  }
}
