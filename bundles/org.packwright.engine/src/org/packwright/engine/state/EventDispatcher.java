package org.packwright.engine.state;

import java.util.List;
import java.util.function.Supplier;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.api.run.Result;

/** Delivers events to the listeners, one at a time, and none after the last. */
public final class EventDispatcher {
  private final List<Listener> listeners;
  private final List<Listener> treeWatchers;
  private boolean finished;

  EventDispatcher(List<Listener> listeners) {
    this.listeners = listeners;
    treeWatchers = listeners.stream().filter(Listener::watchesTree).toList();
  }

  /** Sends an event to all listeners. */
  public void send(Event event) {
    deliver(listeners, event);
  }

  /** Whether any listener wants tree events. */
  public boolean watchesTree() {
    return !treeWatchers.isEmpty();
  }

  /** Makes and sends a tree event, if anyone watches the tree. */
  public void sendToTree(Supplier<Event> event) {
    if (!treeWatchers.isEmpty()) {
      deliver(treeWatchers, event.get());
    }
  }

  /** Sends the last event. */
  public synchronized void finish(Result result) {
    send(new Event.Finished(result));
    finished = true;
  }

  private synchronized void deliver(List<Listener> receivers, Event event) {
    if (!finished) {
      receivers.forEach(listener -> listener.on(event));
    }
  }
}
