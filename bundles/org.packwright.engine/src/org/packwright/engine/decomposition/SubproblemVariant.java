package org.packwright.engine.decomposition;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.run.Request;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.variant.Decomposition;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Report;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/**
 * Stands in for an instance's variant during the run of one subproblem. The engine speaks of
 * packings in their JSON form, so each gets a number there by which it is found again.
 */
final class SubproblemVariant implements Variant, Formulation {
  private static final String START = "start-packing";
  private static final String NUMBER = "packing";

  private final Variant original;
  private final Decomposition.Subproblem subproblem;
  private final List<Packing> packings = new ArrayList<>();

  SubproblemVariant(Variant original, Decomposition.Subproblem subproblem) {
    this.original = original;
    this.subproblem = subproblem;
  }

  /** A request that solves the subproblem with a pipeline, from its start packing. */
  Request applyTo(Request request, Pipeline pipeline) {
    boolean namesHeuristics = pipeline.steps().containsKey(Kind.HEURISTIC);
    return request
        .withComponent(this)
        .withComponent(new StartPacking(subproblem.start()))
        .withPipeline(namesHeuristics ? withStart(pipeline) : pipeline);
  }

  private Pipeline withStart(Pipeline pipeline) {
    if (subproblem.start().isEmpty()) {
      return pipeline;
    }
    List<Pipeline.Step> steps =
        new ArrayList<>(pipeline.steps().getOrDefault(Kind.HEURISTIC, List.of()));
    steps.addFirst(new Pipeline.Step(START, true));
    return pipeline.withSteps(Kind.HEURISTIC, steps);
  }

  private record StartPacking(Optional<Packing> start) implements Heuristic {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of(START, "Offers the packing that an earlier run found.");
    }

    @Override
    public Worker start(Context context) {
      return Heuristic.constructing(_ -> start.ifPresent(context::offer));
    }
  }

  /** The packing that a result or an event of this run stands for. */
  synchronized Packing packingOf(List<Fields> bins) {
    return packings.get((int) bins.getFirst().whole(NUMBER));
  }

  @Override
  public synchronized List<Fields> bins(Packing packing) {
    packings.add(packing);
    return List.of(Fields.of(NUMBER, packings.size() - 1));
  }

  /** The real variant checks what the decomposition makes of the packing. */
  @Override
  public List<BigDecimal> check(Instance instance, List<Fields> bins) {
    return problem().objectives().stream()
        .map(stage -> stage.shown(problem().valueOf(stage.measure(), packingOf(bins))))
        .toList();
  }

  @Override
  public PatternProblem problem() {
    return subproblem.formulation().problem();
  }

  @Override
  public Packing tidy(Packing packing) {
    return subproblem.formulation().tidy(packing);
  }

  @Override
  public List<Row> stageRows(List<Long> earlier) {
    return subproblem.formulation().stageRows(earlier);
  }

  @Override
  public Formulation formulate(Instance instance) {
    return this;
  }

  @Override
  public Pipeline defaultPipeline(PatternProblem problem) {
    return withStart(original.defaultPipeline(problem));
  }

  @Override
  public Descriptor descriptor() {
    return original.descriptor();
  }

  @Override
  public Schema schema() {
    return original.schema();
  }

  @Override
  public Drawing draw(Instance instance, List<Fields> bins) {
    return new Drawing(List.of(), Map.of());
  }

  @Override
  public Report report(Instance instance, List<Fields> bins) {
    return new Report(List.of(), List.of(), List.of());
  }
}
