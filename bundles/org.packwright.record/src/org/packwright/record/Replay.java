package org.packwright.record;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.packwright.api.run.Event;

/** A position in a run's events, which can move both ways. */
public final class Replay {
  private final List<Event> events;
  private RunModel model = new RunModel();
  private int position;

  /** A replay at its end. */
  public Replay(List<Event> events) {
    this.events = new ArrayList<>(events);
    seek(events.size());
  }

  /** Adds the newest events of a run in progress, and moves to the end. */
  public void append(List<Event> more) {
    events.addAll(more);
    seek(events.size());
  }

  /** The run as it was at the position. Moving back makes a new model. */
  public RunModel model() {
    return model;
  }

  public List<Event> events() {
    return events;
  }

  /** How many events have happened. */
  public int position() {
    return position;
  }

  public boolean atEnd() {
    return position == events.size();
  }

  /** Moves to a position, though never to before the run's start. */
  public void seek(int target) {
    int end = Math.min(Math.max(target, 1), events.size());
    if (end < position) {
      model = new RunModel();
      position = 0;
    }
    while (position < end) {
      model.apply(events.get(position++));
    }
  }

  /** Moves to the moment when work on a node began, or it was closed without any. */
  public void seekNode(int id) {
    IntStream.range(0, events.size())
        .filter(k ->
            events.get(k).equals(new Event.NodeStarted(id))
                || (events.get(k) instanceof Closing end && end.node() == id))
        .findFirst()
        .ifPresent(k -> seek(k + 1));
  }

  /** Moves past the next pricing round or node. */
  public void stepRound() {
    advancePast(event -> event instanceof Round || event instanceof Closing);
  }

  /** Moves past the next finished node. */
  public void stepNode() {
    advancePast(Closing.class::isInstance);
  }

  private void advancePast(Predicate<Event> stop) {
    while (!atEnd()) {
      seek(position + 1);
      if (stop.test(events.get(position - 1))) {
        break;
      }
    }
    while (!atEnd() && events.get(position) instanceof Event.NodeCreated) {
      seek(position + 1);
    }
  }
}
