package org.packwright.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Event;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Report;
import org.packwright.api.variant.Variant;

/** A result with what it takes to show it to people. */
public final class Solved {
  private static final Report NO_REPORT = new Report(List.of(), List.of(), List.of());
  private static final Drawing NO_DRAWING = new Drawing(List.of(), Map.of());

  private final Result result;
  private final List<String> stageNames;
  private final Supplier<List<Report>> overview;
  private final Supplier<Report> report;
  private final Supplier<Drawing> drawing;

  private Solved(
      Result result,
      List<String> stageNames,
      Supplier<List<Report>> overview,
      Supplier<Report> report,
      Supplier<Drawing> drawing) {
    this.result = result;
    this.stageNames = List.copyOf(stageNames);
    this.overview = overview;
    this.report = report;
    this.drawing = drawing;
  }

  /**
   * The result of an instance.
   *
   * @param stageNames as in {@link Event.Started}; stages beyond them are numbered
   */
  public static Solved of(
      Variant variant, Instance instance, Result result, List<String> stageNames) {
    if (!result.hasPacking()) {
      return new Solved(result, stageNames, List::of, () -> NO_REPORT, () -> NO_DRAWING);
    }
    return new Solved(
        result,
        stageNames,
        () -> variant.overview(instance, result.bins()),
        () -> variant.report(instance, result.bins()),
        () -> variant.draw(instance, result.bins()));
  }

  /** A result that has no instance to go with it, such as that of an unreadable file. */
  public static Solved without(Result result) {
    return new Solved(result, List.of(), List::of, () -> NO_REPORT, () -> NO_DRAWING);
  }

  /** The result. */
  public Result result() {
    return result;
  }

  /** The tables that come before the plan, such as what to buy; none of them is empty. */
  List<Report> overview() {
    return overview.get().stream().filter(table -> !table.rows().isEmpty()).toList();
  }

  /** All there is to say, for a terminal. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(headline()));
    findings().forEach(finding -> lines.add("  " + finding));
    for (Report table : Stream.concat(overview().stream(), Stream.of(report())).toList()) {
      if (!table.summary().isEmpty()) {
        lines.add("");
        lines.addAll(table.summary());
      }
      if (!table.rows().isEmpty()) {
        lines.add("");
        lines.addAll(TextTable.lines(table.headings(), table.rows()));
      }
    }
    return lines;
  }

  /** The plan; empty without a packing. */
  public Report report() {
    return report.get();
  }

  /** The picture; empty without a packing. */
  public Drawing drawing() {
    return drawing.get();
  }

  /** The instance's name and the status, with the effort that it took. */
  public String headline() {
    return String.format(
        Locale.ROOT,
        "%s: %s (%.2f s, %d node%s)",
        result.instance(),
        result.status().id(),
        result.seconds(),
        result.nodes(),
        result.nodes() == 1 ? "" : "s");
  }

  /** A line for each stage with its value and what is proven about it, then any message. */
  public List<String> findings() {
    List<String> lines = new ArrayList<>();
    int stages = Math.max(result.objective().size(), Math.min(1, result.bound().size()));
    for (int stage = 0; stage < stages; stage++) {
      String name = stage < stageNames.size() ? stageNames.get(stage) : "objective " + (stage + 1);
      lines.add(name + ": " + finding(stage));
    }
    if (!result.message().isEmpty()) {
      lines.add(result.message());
    }
    return lines;
  }

  private String finding(int stage) {
    if (!result.hasPacking()) {
      return "at least " + plain(result.bound().get(stage));
    }
    BigDecimal value = result.objective().get(stage);
    if (stage < result.provenStages()) {
      return plain(value) + ", proven best";
    }
    // A later stage's bound says nothing while an earlier stage may still improve.
    if (stage > result.provenStages() || stage >= result.bound().size()) {
      return plain(value) + ", not proven";
    }
    BigDecimal bound = result.bound().get(stage);
    return plain(value) + ", at least " + plain(bound) + " (gap " + gap(value, bound) + ")";
  }

  /** How far a bound lies below a value, in percent of the value. */
  public static String gap(BigDecimal value, BigDecimal bound) {
    BigDecimal distance = value.subtract(bound).max(BigDecimal.ZERO);
    if (value.signum() == 0) {
      return plain(distance);
    }
    // Rounded up, so that an open gap never reads as none.
    return distance.movePointRight(2).divide(value.abs(), 2, RoundingMode.UP) + "%";
  }

  /** A number without exponent or trailing zeros. */
  public static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
