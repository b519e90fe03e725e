package org.packwright.teaching.guided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.packwright.api.run.Event;
import org.packwright.api.run.MasterAlgebra;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.run.Result;
import org.packwright.api.solve.Node;
import org.packwright.record.Figures;
import org.packwright.teaching.math.Notation;
import org.packwright.teaching.math.PricingSheet;

/**
 * Says what the steps of a run did, with their numbers. The engine announces a bound, or an LP's
 * packing, before the round or the node that gave it; here the reason comes first.
 */
public final class Narrator {
  private static final int MOST_LISTED = 8;

  /** A sentence, and the index of the event after which it can be said. */
  public record Sentence(String text, int event) {}

  private final List<Event> events;
  private final List<String> stageNames;
  private final List<Sentence> told = new ArrayList<>();
  private final List<String> heldBounds = new ArrayList<>();
  private final List<String> heldPackings = new ArrayList<>();
  private boolean withinNode;
  private boolean treeBegun;
  private int position;

  private Narrator(List<Event> events) {
    this.events = events;
    stageNames =
        !events.isEmpty() && events.getFirst() instanceof Event.Started start
            ? start.stageNames()
            : List.of();
  }

  /** The sentences for a run's events from an index on. */
  public static List<Sentence> narrate(List<Event> events, int from) {
    Narrator narrator = new Narrator(events);
    for (narrator.position = from; narrator.position < events.size(); narrator.position++) {
      narrator.take(events.get(narrator.position));
    }
    return narrator.told;
  }

  private void take(Event event) {
    switch (event) {
      case Event.PackingImproved e ->
          heldPackings.add(
              "A packing of value "
                  + Figures.named(e.objective(), stageNames)
                  + " is found by "
                  + e.component()
                  + ". From now on only better ones matter.");
      case Event.BoundImproved e ->
          heldBounds.add(
              "So no packing has "
                  + (stageNames.size() > Math.max(1, e.stage())
                      ? stageNames.get(e.stage())
                      : "a value")
                  + " below "
                  + e.bound().toPlainString()
                  + ".");
      case Event.NodeStarted e -> {
        withinNode = true;
        say(entered(e.node()));
      }
      case Event.PricingRound e -> {
        release(heldPackings);
        say(priced(e));
        release(heldBounds);
      }
      case Event.NodeTightened e ->
          say(
              "Node "
                  + e.node()
                  + " is tightened by "
                  + e.component()
                  + ": "
                  + Notation.listed(e.changes(), MOST_LISTED)
                  + ".");
      case Event.NodeFinished e -> {
        if (e.outcome() != Event.Outcome.INTEGRAL) {
          release(heldPackings);
        }
        withinNode = false;
        treeBegun = true;
        say(closed(e));
      }
      case Event.Swapped _ -> say("The components are swapped.");
      case Event.Finished e -> {
        release(heldPackings);
        release(heldBounds);
        say(finished(e.result()));
      }
      default -> {}
    }
    if (!withinNode) {
      release(heldPackings);
      if (event instanceof Event.BoundImproved e && heldBounds.size() == 1) {
        heldBounds.set(
            0,
            heldBounds
                .getFirst()
                .replace(
                    "So no",
                    treeBegun
                        ? "No node with a smaller bound is left, so no"
                        : "By " + e.component() + ", no"));
      }
      release(heldBounds);
    }
  }

  private void release(List<String> held) {
    held.forEach(this::say);
    held.clear();
  }

  private void say(String text) {
    told.add(new Sentence(text, position));
  }

  private String entered(int node) {
    for (int k = position; k >= 0; k--) {
      if (events.get(k) instanceof Event.NodeCreated created
          && created.node() == node
          && created.parent() >= 0) {
        return "Node " + node + " is next, with the decision: " + created.decision() + ".";
      }
    }
    return (stageNames.size() > 1 ? "A tree begins. " : "")
        + "The root starts with the patterns known so far.";
  }

  /** A master's value and its duals, as the first half of a round. */
  public static String solved(double lpValue, NodeDetail detail) {
    return (Double.isNaN(lpValue)
            ? "The patterns so far cannot meet all rows, so the LP only seeks a feasible solution"
            : "The master LP has the value " + Figures.beside(lpValue, Math.ceil(lpValue)))
        + (detail.items().isEmpty()
            ? ""
            : " and prices "
                + Notation.listed(
                    detail.items().stream()
                        .map(row -> row.name() + " at " + Figures.of(row.dual()))
                        .toList(),
                    MOST_LISTED))
        + ".";
  }

  private static String priced(Event.PricingRound round) {
    NodeDetail detail = round.detail().get();
    String pricing =
        round.columnsAdded() == 0
            ? "No pattern is found that is worth more than it costs, so none is added."
            : PricingSheet.finder(round.pricer())
                + " "
                + detail.added().stream()
                    .min(Comparator.comparingDouble(NodeDetail.Bin::reducedCost))
                    .map(best ->
                        Notation.pattern(best.column(), detail.items())
                            + worth(best, detail)
                            + ": its reduced cost is ")
                    .orElse("a pattern of reduced cost ")
                + Figures.of(round.reducedCost())
                + (round.columnsAdded() > 1
                    ? " (" + (round.columnsAdded() - 1) + " more improve too)."
                    : ".");
    double bound = round.lagrangianBound();
    return solved(round.lpValue(), detail)
        + " "
        + pricing
        + (Double.isFinite(bound)
            ? " The LP can never fall below " + Figures.beside(bound, Math.ceil(bound)) + "."
            : "");
  }

  private static String worth(NodeDetail.Bin bin, NodeDetail detail) {
    double cost =
        detail.algebra().filter(MasterAlgebra::feasibilityPhase).isPresent() ? 0 : bin.cost();
    return ", which costs "
        + Figures.of(cost)
        + " and is worth "
        + Figures.of(cost - bin.reducedCost());
  }

  private static String closed(Event.NodeFinished end) {
    if (!Double.isFinite(end.lpValue())) {
      return "Node " + end.node() + " is closed. " + end.reason();
    }
    long fractional =
        end.detail().get().stream()
            .flatMap(detail -> detail.columns().stream())
            .filter(bin -> Math.abs(bin.value() - Math.rint(bin.value())) > Node.TOLERANCE)
            .count();
    return "Node "
        + end.node()
        + " ends with the LP value "
        + Figures.beside(end.lpValue(), end.bound())
        + (fractional > 0
            ? ", using " + Figures.count(fractional, "pattern") + " a fractional number of times. "
            : ". ")
        + (Double.isFinite(end.bound())
            ? "All that is proven, rounded up, gives it the bound " + Figures.of(end.bound()) + ". "
            : "")
        + end.reason();
  }

  private String finished(Result result) {
    return result.status() == Result.Status.OPTIMAL
        ? "The bound meets the best packing, so "
            + Figures.named(result.objective(), stageNames)
            + " is optimal."
        : "The run ends as "
            + result.status().id()
            + (result.message().isEmpty() ? "." : ": " + result.message() + ".");
  }
}
