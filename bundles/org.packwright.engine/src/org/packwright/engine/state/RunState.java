package org.packwright.engine.state;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.run.Event;
import org.packwright.api.run.Request;
import org.packwright.api.variant.Formulation;
import org.packwright.engine.compose.Composition;

/** All that a run's stages and threads share. */
public final class RunState {
  private final Request request;
  private final Formulation formulation;
  private final EventDispatcher events;
  private final RunClock clock;
  private final Incumbent incumbent;
  private final ProvenBounds bounds;
  private final EffortCounters efforts;
  private final AtomicLong nodes = new AtomicLong();
  private final AtomicInteger nodeIds = new AtomicInteger();
  private final List<String> notes = new CopyOnWriteArrayList<>();
  private volatile Composition composition;
  private volatile int stage;
  private volatile long openNodes;
  private volatile boolean exact = true;

  /** The state of a run whose clock started at the given time. */
  public RunState(
      Request request, Formulation formulation, Composition composition, long startedNanos) {
    this.request = request;
    this.formulation = formulation;
    this.composition = composition;
    events = new EventDispatcher(request.listeners());
    clock = new RunClock(events, request, startedNanos, this::reportProgress);
    efforts = new EffortCounters(clock);
    incumbent = new Incumbent(formulation);
    bounds = new ProvenBounds(incumbent, formulation.problem().objectives(), request.gap());
  }

  public Request request() {
    return request;
  }

  public Formulation formulation() {
    return formulation;
  }

  public EventDispatcher events() {
    return events;
  }

  public RunClock clock() {
    return clock;
  }

  public Incumbent incumbent() {
    return incumbent;
  }

  public ProvenBounds bounds() {
    return bounds;
  }

  public EffortCounters efforts() {
    return efforts;
  }

  public Composition composition() {
    return composition;
  }

  /** Switches to other components; each thread takes them up at its next step. */
  public void adopt(Composition next) {
    composition = next;
    events.send(new Event.Swapped(clock.seconds(), next.pipeline()));
  }

  /** Announces a stage. */
  public void begin(Stage next) {
    stage = next.root().stage();
    openNodes = 0;
    events.send(new Event.StageStarted(stage, next.root()));
  }

  /** The tree nodes solved in all stages. */
  public long nodes() {
    return nodes.get();
  }

  /** Counts a solved node. */
  public void countNode() {
    nodes.incrementAndGet();
  }

  /** Takes the size of the tree's frontier, for the next progress event. */
  public void countOpenNodes(long count) {
    openNodes = count;
  }

  /** An id for a new tree node. */
  public int nextNodeId() {
    return nodeIds.getAndIncrement();
  }

  /** Sends a progress event. */
  public void reportProgress() {
    events.send(new Event.Progress(clock.seconds(), stage, nodes(), openNodes, efforts.snapshot()));
  }

  /** Writes to the log. */
  public void log(String component, String message) {
    events.send(new Event.Logged(clock.seconds(), component, message));
  }

  /** Adds a remark to the result's message. */
  public void note(String remark) {
    notes.add(remark);
  }

  /** The remarks for the result's message. */
  public List<String> notes() {
    return notes;
  }

  /** Stage values as users see them. */
  public List<BigDecimal> shown(List<Long> values) {
    return IntStream.range(0, values.size())
        .mapToObj(s -> formulation.problem().objectives().get(s).shown(values.get(s).longValue()))
        .toList();
  }

  /** Notes that a bound rests on a component's word. */
  public void relyOn(PackingComponent source) {
    if (source.restsOnTolerances()) {
      exact = false;
    }
  }

  /** Whether no bound so far rests on floating-point tolerances. */
  public boolean exact() {
    return exact;
  }
}
