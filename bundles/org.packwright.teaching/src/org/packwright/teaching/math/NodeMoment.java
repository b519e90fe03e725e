package org.packwright.teaching.math;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.packwright.api.model.BinType;
import org.packwright.api.run.Event;
import org.packwright.api.run.NodeDetail;

/**
 * A node as it was in one pricing round, or at its latest.
 *
 * @param events the node's own, the creation first
 * @param selected the round, from 0; empty for the latest state
 * @param master that of the moment, if it was kept
 */
public record NodeMoment(
    List<Event> events, OptionalInt selected, Optional<NodeDetail> master, List<BinType> binTypes) {

  Event.NodeCreated creation() {
    return (Event.NodeCreated) events.getFirst();
  }

  List<Event.PricingRound> rounds() {
    return events.stream()
        .filter(Event.PricingRound.class::isInstance)
        .map(Event.PricingRound.class::cast)
        .toList();
  }

  /** The node's end, if that is the moment on show. */
  Optional<Event.NodeFinished> finish() {
    return selected.isEmpty() && events.getLast() instanceof Event.NodeFinished end
        ? Optional.of(end)
        : Optional.empty();
  }

  /** The master that waits for its pricer, if that is the moment on show. */
  Optional<Event.MasterSolved> pending() {
    return selected.isEmpty() && events.getLast() instanceof Event.MasterSolved solved
        ? Optional.of(solved)
        : Optional.empty();
  }

  /** The index of the round that the moment belongs to; a pending one lies past the last. */
  int index() {
    return selected.orElse(rounds().size() - (pending().isPresent() ? 0 : 1));
  }

  Optional<Event.PricingRound> round(int index) {
    List<Event.PricingRound> rounds = rounds();
    return index >= 0 && index < rounds.size() ? Optional.of(rounds.get(index)) : Optional.empty();
  }

  /** The master of a round, be it priced or pending, if it was kept. */
  Optional<NodeDetail> masterOf(int index) {
    Optional<NodeDetail> detail =
        index == rounds().size() && events.getLast() instanceof Event.MasterSolved solved
            ? Optional.of(solved.detail().get())
            : round(index).map(round -> round.detail().get());
    return detail.filter(kept -> !kept.items().isEmpty());
  }

  double lpValue() {
    return finish()
        .map(Event.NodeFinished::lpValue)
        .or(() -> pending().map(Event.MasterSolved::lpValue))
        .or(() -> round(index()).map(Event.PricingRound::lpValue))
        .orElse(Double.NaN);
  }

  /** Such as "node 3, round 2". */
  String name() {
    return nodeName() + (finish().isPresent() || index() < 0 ? "" : ", round " + (index() + 1));
  }

  String nodeName() {
    return creation().parent() < 0 ? "the root" : "node " + creation().node();
  }

  String whyNoMaster() {
    if (index() < 0 && events.getLast() instanceof Event.NodeFinished) {
      return "This node was closed without a master LP.";
    }
    return index() < 0
        ? "The master LP has not been solved yet."
        : "This master was dropped to fit the memory budget. Rounds that you step through keep theirs.";
  }
}
