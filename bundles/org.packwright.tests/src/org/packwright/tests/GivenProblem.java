package org.packwright.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalLong;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Report;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/** A variant that hands the engine one pattern problem as it is. */
public record GivenProblem(PatternProblem problem) implements Variant, Formulation {
  /** Solves a problem with a pipeline over the default one, and further components. */
  public static Result solve(
      PatternProblem problem, Pipeline pipeline, PackingComponent... components) {
    Request request =
        Request.of(new Instance("given", Fields.of("problem", "given")))
            .withComponent(new GivenProblem(problem))
            .withPipeline(pipeline)
            .withTimeLimit(60);
    for (PackingComponent component : components) {
      request = request.withComponent(component);
    }
    return Services.get(Engine.class).solve(request);
  }

  /** Fails unless a result proves this optimum, or where there is none, infeasibility. */
  public static void assertProves(OptionalLong optimum, Result result, String context) {
    String said = context + ": " + result.message();
    assertEquals(
        optimum.isPresent() ? Result.Status.OPTIMAL : Result.Status.INFEASIBLE,
        result.status(),
        said);
    assertEquals(optimum.stream().mapToObj(BigDecimal::valueOf).toList(), result.objective(), said);
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("given", "A pattern problem as it is.");
  }

  @Override
  public Schema schema() {
    return new Schema(List.of(), List.of());
  }

  @Override
  public Formulation formulate(Instance instance) {
    return this;
  }

  @Override
  public List<Fields> bins(Packing packing) {
    return List.of(Fields.of("value", problem.valueOf(problem.objective().measure(), packing)));
  }

  @Override
  public List<BigDecimal> check(Instance instance, List<Fields> bins) {
    return List.of(bins.getFirst().number("value"));
  }

  @Override
  public Drawing draw(Instance instance, List<Fields> bins) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Report report(Instance instance, List<Fields> bins) {
    throw new UnsupportedOperationException();
  }
}
