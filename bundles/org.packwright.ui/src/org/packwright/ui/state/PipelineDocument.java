package org.packwright.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;

/** The user's choices over the variant's default pipeline, and the limits of the next run. */
public final class PipelineDocument {
  /** The limits of a run; the time may be infinite. */
  public record Limits(double seconds, int threads, long seed) {}

  private record Verdict(Pipeline defaults, List<Engine.Misfit> misfits) {}

  public final Signal changed = new Signal();

  private final Engine engine;
  private final InstanceDocument instance;
  private final Background checks = new Background();
  private Pipeline chosen = Pipeline.DEFAULT;
  private Pipeline saved = chosen;
  private Limits limits = new Limits(Double.POSITIVE_INFINITY, 1, 0);
  private Verdict verdict = new Verdict(Pipeline.DEFAULT, List.of());

  PipelineDocument(Engine engine, InstanceDocument instance) {
    this.engine = engine;
    this.instance = instance;
    instance.changed.listen(() -> {
      if (!instance.validating()) {
        check();
      }
    });
  }

  /** Starts from a preset or a file. */
  public void open(Pipeline pipeline) {
    saved = pipeline;
    choose(pipeline);
  }

  public void choose(Pipeline pipeline) {
    chosen = pipeline;
    check();
    changed.fire();
  }

  /** Changes the steps of a kind, as they are shown. */
  public void editSteps(Kind kind, Consumer<List<Pipeline.Step>> change) {
    List<Pipeline.Step> steps = new ArrayList<>(steps(kind));
    change.accept(steps);
    choose(chosen.withSteps(kind, steps));
  }

  private void check() {
    instance
        .get()
        .map(Request::of)
        .ifPresent(plain -> {
          Request request = plain.withPipeline(chosen);
          checks.latest(
              () -> new Verdict(engine.resolve(plain), engine.check(request)),
              this::judged,
              _ -> judged(new Verdict(verdict.defaults(), List.of())));
        });
  }

  private void judged(Verdict found) {
    verdict = found;
    changed.fire();
  }

  /** What the user has said; the rest is left to the variant. */
  public Pipeline chosen() {
    return chosen;
  }

  /** The choices with the variant's default filled in. */
  public Pipeline shown() {
    return chosen.over(verdict.defaults());
  }

  public List<Pipeline.Step> steps(Kind kind) {
    return shown().steps().getOrDefault(kind, List.of());
  }

  public List<Engine.Misfit> misfits() {
    return verdict.misfits();
  }

  public Limits limits() {
    return limits;
  }

  public void setLimits(Limits value) {
    limits = value;
  }

  public boolean dirty() {
    return !chosen.equals(saved);
  }

  public void markSaved(Pipeline written) {
    saved = written;
    changed.fire();
  }

  Request request(Instance of) {
    return Request.of(of)
        .withPipeline(chosen)
        .withTimeLimit(limits.seconds())
        .withThreads(limits.threads())
        .withSeed(limits.seed());
  }
}
