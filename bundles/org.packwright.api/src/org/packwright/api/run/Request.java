package org.packwright.api.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;

/**
 * What to solve and how. Immutable; by default the variant's own pipeline runs on one thread,
 * without limits.
 */
public final class Request {
  private final Instance instance;
  private Pipeline pipeline = Pipeline.DEFAULT;
  private double timeLimit = Double.POSITIVE_INFINITY;
  private long nodeLimit = Long.MAX_VALUE;
  private double gap;
  private int threads = 1;
  private long seed;
  private boolean paused;
  private List<Listener> listeners = List.of();
  private List<PackingComponent> components = List.of();
  private Optional<ProofLog> proofLog = Optional.empty();

  private Request(Instance instance) {
    this.instance = instance;
  }

  /** A request with all defaults. */
  public static Request of(Instance instance) {
    return new Request(instance);
  }

  private Request changed(boolean valid, String rule, Consumer<Request> change) {
    if (!valid) {
      throw new InputException(rule);
    }
    return changed(change);
  }

  private Request changed(Consumer<Request> change) {
    Request copy = new Request(instance);
    copy.pipeline = pipeline;
    copy.timeLimit = timeLimit;
    copy.nodeLimit = nodeLimit;
    copy.gap = gap;
    copy.threads = threads;
    copy.seed = seed;
    copy.paused = paused;
    copy.listeners = listeners;
    copy.components = components;
    copy.proofLog = proofLog;
    change.accept(copy);
    return copy;
  }

  /** Uses a pipeline. */
  public Request withPipeline(Pipeline chosen) {
    return changed(copy -> copy.pipeline = chosen);
  }

  /** Limits the wall time of all stages together; pauses do not count. */
  public Request withTimeLimit(double seconds) {
    return changed(
        seconds >= 0,
        "the time limit must be 0 seconds or more, not " + seconds,
        copy -> copy.timeLimit = seconds);
  }

  /** Limits the tree nodes of each stage. */
  public Request withNodeLimit(long nodes) {
    return changed(
        nodes > 0,
        "the node limit must be 1 or more, not " + nodes,
        copy -> copy.nodeLimit = nodes);
  }

  /** Ends a stage once {@code (objective − bound) / |objective|} is at most this. */
  public Request withGap(double fraction) {
    return changed(
        fraction >= 0 && fraction < 1,
        "the gap is a fraction from 0 to below 1, such as 0.05 for 5%, not " + fraction,
        copy -> copy.gap = fraction);
  }

  /**
   * Allows more threads. With one thread, the same seed and no time limit in effect, a run repeats
   * exactly.
   */
  public Request withThreads(int count) {
    return changed(
        count > 0,
        "the number of threads must be 1 or more, not " + count,
        copy -> copy.threads = count);
  }

  /** Seeds the components' random numbers. */
  public Request withSeed(long value) {
    return changed(copy -> copy.seed = value);
  }

  /** Makes the run pause before its first step. */
  public Request startingPaused() {
    return changed(copy -> copy.paused = true);
  }

  /** Adds a listener. */
  public Request withListener(Listener listener) {
    return changed(
        copy -> copy.listeners = Stream.concat(listeners.stream(), Stream.of(listener)).toList());
  }

  /**
   * Adds a component for this run alone. The pipeline names it like any other; it hides a
   * registered one of its kind and id.
   */
  public Request withComponent(PackingComponent component) {
    return changed(copy ->
        copy.components = Stream.concat(components.stream(), Stream.of(component)).toList());
  }

  /**
   * Reports the branchings and duals of the search tree. They are of the variant's own pattern
   * problem; a run that the variant decomposes reports none.
   *
   * @since 1.1
   */
  public Request withProofLog(ProofLog log) {
    return changed(copy -> copy.proofLog = Optional.of(log));
  }

  /**
   * See {@link #withProofLog}.
   *
   * @since 1.1
   */
  public Optional<ProofLog> proofLog() {
    return proofLog;
  }

  /** The instance. */
  public Instance instance() {
    return instance;
  }

  /** See {@link #withPipeline}. */
  public Pipeline pipeline() {
    return pipeline;
  }

  /** Seconds, or infinity. */
  public double timeLimit() {
    return timeLimit;
  }

  /** Nodes, or {@code Long.MAX_VALUE}. */
  public long nodeLimit() {
    return nodeLimit;
  }

  /** See {@link #withGap}. */
  public double gap() {
    return gap;
  }

  /** See {@link #withThreads}. */
  public int threads() {
    return threads;
  }

  /** See {@link #withSeed}. */
  public long seed() {
    return seed;
  }

  /** See {@link #startingPaused}. */
  public boolean paused() {
    return paused;
  }

  /** See {@link #withListener}. */
  public List<Listener> listeners() {
    return listeners;
  }

  /** See {@link #withComponent}. */
  public List<PackingComponent> components() {
    return components;
  }
}
