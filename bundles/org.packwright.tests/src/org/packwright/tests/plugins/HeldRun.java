package org.packwright.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.run.Run;

/** A run that is held after its first node, so that a test can change plug-ins under it. */
final class HeldRun implements Listener {
  private final List<Event> events = new CopyOnWriteArrayList<>();
  private final BlockingQueue<Event> pauses = new LinkedBlockingQueue<>();
  private final Run run;

  HeldRun(Engine engine, Request request) throws InterruptedException {
    run = engine.start(request.withListener(this).startingPaused());
    awaitPause();
    run.stepNode();
    awaitPause();
  }

  private void awaitPause() throws InterruptedException {
    assertInstanceOf(Event.Paused.class, pauses.poll(2, TimeUnit.MINUTES));
  }

  @Override
  public void on(Event event) {
    events.add(event);
    if (event instanceof Event.Paused || event instanceof Event.Finished) {
      pauses.add(event);
    }
  }

  Result finish() {
    run.resume();
    return run.await();
  }

  <T extends Event> List<T> events(Class<T> type) {
    return events.stream().filter(type::isInstance).map(type::cast).toList();
  }

  List<String> log() {
    return events(Event.Logged.class).stream().map(Event.Logged::message).toList();
  }
}
