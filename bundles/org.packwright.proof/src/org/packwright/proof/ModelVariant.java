package org.packwright.proof;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.model.Objective;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Report;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/**
 * Presents a model to the engine in the variant's place. The model may be of a part only, so the
 * variant's own check comes later, on the whole plan.
 */
final class ModelVariant implements Variant, Formulation {
  private final Variant real;
  private final ModelFormulation formulation;
  private final Map<List<Fields>, BigDecimal> values = new ConcurrentHashMap<>();

  ModelVariant(Variant real, ModelFormulation formulation) {
    this.real = real;
    this.formulation = formulation;
  }

  @Override
  public Formulation formulate(Instance instance) {
    return this;
  }

  @Override
  public PatternProblem problem() {
    return formulation.problem();
  }

  @Override
  public Packing tidy(Packing packing) {
    return formulation.tidy(packing);
  }

  @Override
  public List<Fields> bins(Packing packing) {
    List<Fields> bins = formulation.bins(packing);
    Objective objective = problem().objective();
    values.put(bins, objective.shown(problem().valueOf(objective.measure(), packing)));
    return bins;
  }

  @Override
  public List<BigDecimal> check(Instance instance, List<Fields> bins) {
    return List.of(Objects.requireNonNull(values.get(bins)));
  }

  @Override
  public Pipeline defaultPipeline(PatternProblem problem) {
    return real.defaultPipeline(problem);
  }

  @Override
  public Descriptor descriptor() {
    return real.descriptor();
  }

  @Override
  public Schema schema() {
    return real.schema();
  }

  @Override
  public Drawing draw(Instance instance, List<Fields> bins) {
    return real.draw(instance, bins);
  }

  @Override
  public Report report(Instance instance, List<Fields> bins) {
    return real.report(instance, bins);
  }
}
