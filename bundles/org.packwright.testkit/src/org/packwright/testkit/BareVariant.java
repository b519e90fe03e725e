package org.packwright.testkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Request;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Report;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/** Presents a pattern problem to the engine as it is, with the kit's own pricer and branching. */
record BareVariant(PatternProblem problem) implements Variant, Formulation {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("conformance", "A problem of the conformance kit.");

  Request request() {
    return Request.of(new Instance("conformance", Fields.of("problem", DESCRIPTOR.id())))
        .withComponent(this)
        .withComponent(new ExhaustivePricer())
        .withComponent(new ColumnBranching());
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline defaultPipeline(PatternProblem root) {
    return Pipeline.DEFAULT
        .use(Kind.SOLVER, "branch-and-price")
        .use(Kind.PRICER, ExhaustivePricer.ID)
        .use(Kind.BRANCHING, ColumnBranching.ID)
        .use(Kind.SEARCH, "depth-first")
        .use(Kind.LP, "clp", "highs", "soplex", "commons-math")
        .use(Kind.MIP, "highs", "scip", "jscipopt");
  }

  @Override
  public Formulation formulate(Instance instance) {
    return this;
  }

  @Override
  public List<Fields> bins(Packing packing) {
    List<Fields> bins = new ArrayList<>();
    packing
        .bins()
        .forEach((column, count) ->
            bins.add(
                Fields.of(
                    "type", column.binType(),
                    "count", count,
                    "counts",
                        IntStream.range(0, problem.items().size())
                            .mapToObj(column::countOf)
                            .toList())));
    return bins;
  }

  @Override
  public List<BigDecimal> check(Instance instance, List<Fields> bins) {
    Map<Column, Long> columns = new LinkedHashMap<>();
    for (Fields bin : bins) {
      int[] counts = bin.numbers("counts").stream().mapToInt(BigDecimal::intValueExact).toArray();
      columns.put(Column.ofCounts((int) bin.whole("type"), counts), bin.whole("count"));
    }
    Packing packing = new Packing(columns);
    problem
        .faultOf(packing)
        .ifPresent(fault -> {
          throw new InputException(fault);
        });
    return problem.objectives().stream()
        .map(stage -> stage.shown(problem.valueOf(stage.measure(), packing)))
        .toList();
  }

  @Override
  public Schema schema() {
    return new Schema(List.of(), List.of());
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
