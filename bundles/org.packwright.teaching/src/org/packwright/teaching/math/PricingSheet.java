package org.packwright.teaching.math;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.run.Event;
import org.packwright.api.run.MasterAlgebra;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.solve.Node;
import org.packwright.record.Figures;
import org.packwright.teaching.guided.GuidedRun;

/**
 * The pricing problem at a round's duals, its solution, and the sum that gives the reduced cost.
 */
public final class PricingSheet {
  private static final int MOST_LISTED = 12;

  private final NodeMoment moment;
  private final NodeDetail detail;
  private final MasterProgram program;
  private final List<MathSheet.Block> blocks = new ArrayList<>();

  private PricingSheet(NodeMoment moment, NodeDetail detail) {
    this.moment = moment;
    this.detail = detail;
    program = MasterProgram.of(detail);
  }

  public static MathSheet of(NodeMoment moment) {
    String title =
        "Pricing at "
            + moment.nodeName()
            + (moment.index() < 0 ? "" : ", round " + (moment.index() + 1));
    return moment
        .masterOf(moment.index())
        .or(moment::master)
        .map(detail -> new MathSheet(title, new PricingSheet(moment, detail).write()))
        .orElseGet(() -> MathSheet.saying(title, moment.whyNoMaster()));
  }

  private List<MathSheet.Block> write() {
    Optional<MasterProgram.Variable> found =
        program.variables().stream()
            .filter(MasterProgram.Variable::fresh)
            .min(Comparator.comparingDouble(MasterProgram.Variable::reducedCost));
    Optional<MasterProgram.Variable> example =
        found.or(() ->
            program.variables().stream()
                .filter(variable -> variable.column().isPresent())
                .findFirst());
    int type = example.flatMap(MasterProgram.Variable::column).map(Column::binType).orElse(0);
    if (type >= 0 && type < moment.binTypes().size()) {
      problem(type);
    }
    Event.PricingRound round = moment.round(moment.index()).orElse(null);
    if (round == null) {
      say("This round has not been priced yet.");
    } else if (found.isPresent()) {
      say(
          finder(round.pricer())
              + " "
              + inWords(found.get())
              + (round.columnsAdded() > 1
                  ? ", the best of " + round.columnsAdded() + " patterns that enter."
                  : ", which enters."));
      reducedCost(found.get());
    } else if (round.columnsAdded() > 0) {
      say(
          Figures.count(round.columnsAdded(), "pattern")
              + " with a reduced cost down to "
              + Figures.of(round.reducedCost())
              + " entered, but were not kept.");
    } else {
      say(
          (isProvenOptimal()
                  ? "The pricer proves that no pattern has a negative reduced cost, so the LP is optimal."
                  : "No pattern of negative reduced cost is found.")
              + example
                  .map(variable -> " For the master's own " + inWords(variable) + ":")
                  .orElse(""));
      example.ifPresent(this::reducedCost);
    }
    return blocks;
  }

  /** Who found a round's patterns, with the verb. */
  public static String finder(String pricer) {
    return pricer.equals("pool")
        ? "The pool of earlier patterns holds"
        : pricer.equals(GuidedRun.STUDENT) ? "You add" : "The pricer " + pricer + " finds";
  }

  private boolean isProvenOptimal() {
    return detail
        .algebra()
        .flatMap(MasterAlgebra::proof)
        .filter(proof ->
            proof.leastReducedCost() > -Node.TOLERANCE && BoundSheet.isAtOwnDuals(proof, program))
        .isPresent();
  }

  private void problem(int type) {
    BinType bin = moment.binTypes().get(type);
    List<NodeDetail.ItemRow> items = detail.items();
    List<Double> costs =
        program.variables().stream()
            .filter(variable ->
                variable.column().filter(column -> column.binType() == type).isPresent())
            .map(MasterProgram.Variable::cost)
            .distinct()
            .toList();
    List<String> worth = new ArrayList<>();
    List<String> legend = new ArrayList<>();
    for (int row = 0; row < program.rows().size(); row++) {
      MasterProgram.Constraint constraint = program.rows().get(row);
      if (row < items.size() || constraint.dual() != 0) {
        worth.add(Figures.of(constraint.dual()) + " " + copies(row));
        legend.add(
            copies(row)
                + (row < items.size()
                    ? " of " + constraint.name()
                    : " in the row “" + constraint.name() + "”"));
      }
    }
    blocks.add(
        new MathSheet.Formula(
            "minimise",
            (costs.size() == 1 ? Figures.of(costs.getFirst()) : "c(a)")
                + " − ("
                + Notation.sum(worth)
                + ")"));
    for (int d = 0; d < bin.capacity().length; d++) {
      int resource = d;
      blocks.add(
          new MathSheet.Formula(
              d == 0 ? "subject to" : "",
              Notation.sum(
                      IntStream.range(0, items.size())
                          .filter(row -> resource < items.get(row).size().length)
                          .mapToObj(row -> items.get(row).size()[resource] + " " + copies(row))
                          .toList())
                  + " ≤ "
                  + bin.capacity()[d]));
    }
    blocks.add(
        new MathSheet.Formula(
            "whole, with",
            IntStream.range(0, Math.min(MOST_LISTED, items.size()))
                .mapToObj(row -> copies(row) + " ≤ " + items.get(row).demand())
                .collect(Collectors.joining(", ", "", items.size() > MOST_LISTED ? ", …" : ""))));
    say(
        "A pattern holds "
            + Notation.listed(legend, MOST_LISTED)
            + "."
            + (costs.size() == 1 ? "" : " It costs c(a).")
            + (items.stream().allMatch(row -> row.name().matches("[\\d +×()]+"))
                ? ""
                : " Sizes are in the solver's whole units, with any kerf included.")
            + (moment.binTypes().size() > 1
                ? " This is the problem for “" + bin.name() + "”; each other bin type has its own."
                : ""));
    detail
        .algebra()
        .map(MasterAlgebra::restrictions)
        .filter(rules -> !rules.isEmpty())
        .ifPresent(rules -> say("It must also obey: " + Notation.listed(rules, MOST_LISTED) + "."));
  }

  private String copies(int row) {
    return Notation.indexed(
        row < detail.items().size() ? "a" : "b",
        row < detail.items().size() ? row + 1 : row + 1 - detail.items().size());
  }

  private void reducedCost(MasterProgram.Variable pattern) {
    List<String> terms = new ArrayList<>();
    double listed = 0;
    for (var entry : pattern.coefficients().entrySet()) {
      double dual = program.rows().get(entry.getKey()).dual();
      if (entry.getKey() < detail.items().size() || dual != 0) {
        terms.add(Figures.of(dual) + " · " + Notation.operand(Figures.of(entry.getValue())));
        listed += dual * entry.getValue();
      }
    }
    double worth = pattern.cost() - pattern.reducedCost();
    boolean unlisted = !program.complete() && Math.abs(worth - listed) > Node.TOLERANCE;
    if (unlisted) {
      terms.add(Figures.of(worth - listed));
    }
    blocks.add(
        new MathSheet.Formula(
            "solution",
            pattern.coefficients().entrySet().stream()
                .filter(entry ->
                    entry.getKey() < detail.items().size()
                        || program.rows().get(entry.getKey()).dual() != 0)
                .map(entry -> copies(entry.getKey()) + " = " + Figures.of(entry.getValue()))
                .collect(Collectors.joining(", "))));
    String cost = Figures.of(pattern.cost());
    blocks.add(
        new MathSheet.Formula(
            "reduced cost",
            cost
                + " − ("
                + Notation.sum(terms)
                + ") = "
                + cost
                + " − "
                + Notation.operand(Figures.of(worth))
                + " = "
                + Figures.of(pattern.reducedCost())));
    if (unlisted) {
      say(
          "The last term stands for the other rows, whose coefficients a record of release 1.0 lacks.");
    }
  }

  private String inWords(MasterProgram.Variable pattern) {
    return Notation.pattern(pattern.column().orElseThrow(), detail.items());
  }

  private void say(String text) {
    blocks.add(new MathSheet.Paragraph(text));
  }
}
