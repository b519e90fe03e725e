package org.packwright.ui.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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

  public final ChangeSignal changed = new ChangeSignal();

  private final Engine engine;
  private final InstanceDocument instance;
  private final Background checks = new Background();
  private Pipeline chosen = Pipeline.DEFAULT;
  private Pipeline saved = chosen;
  private final Deque<Pipeline> undos = new ArrayDeque<>();
  private final Deque<Pipeline> redos = new ArrayDeque<>();

  /** Which opened instance the choices were made for, and its variant. */
  private int chosenFor;

  private String variant = "";
  private String notice = "";
  private Limits limits = new Limits(Double.POSITIVE_INFINITY, 1, 0);
  private Verdict verdict = new Verdict(Pipeline.DEFAULT, List.of());

  PipelineDocument(Engine engine, InstanceDocument instance) {
    this.engine = engine;
    this.instance = instance;
    instance.changed.listen(() -> {
      String now = instance.get().map(Instance::variant).orElse("");
      if (variant.isEmpty()) {
        chosenFor = instance.openings();
      } else if (!now.equals(variant)) {
        resetFor("they were made for " + variant);
      }
      variant = now;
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
    if (!pipeline.equals(chosen)) {
      undos.push(chosen);
      redos.clear();
    }
    adopt(pipeline);
  }

  private void adopt(Pipeline pipeline) {
    chosen = pipeline;
    chosenFor = instance.openings();
    notice = "";
    check();
    changed.fire();
  }

  /** Goes back to the variant's default, as one step of undo. */
  public void reset() {
    open(Pipeline.DEFAULT);
  }

  private void resetFor(String reason) {
    if (!chosen.equals(Pipeline.DEFAULT)) {
      reset();
      notice = "Your choices were set aside, since " + reason + ". Undo brings them back.";
    }
  }

  public void undo() {
    redos.push(chosen);
    adopt(undos.pop());
  }

  public void redo() {
    undos.push(chosen);
    adopt(redos.pop());
  }

  public boolean canUndo() {
    return !undos.isEmpty();
  }

  public boolean canRedo() {
    return !redos.isEmpty();
  }

  /** Why the pipeline was reset for the open instance, or an empty text. */
  public String notice() {
    return notice;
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
    if (chosenFor != instance.openings() && !instance.validating()) {
      chosenFor = instance.openings();
      found.misfits().stream()
          .filter(misfit -> misfit.fatal() || chosen.ids(misfit.kind()).contains(misfit.id()))
          .findFirst()
          .ifPresent(misfit ->
              resetFor(
                  "they do not fit this instance: " + misfit.reason().replaceFirst("\\.$", "")));
    }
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
    return !chosen.equals(saved) && !chosen.equals(Pipeline.DEFAULT);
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
