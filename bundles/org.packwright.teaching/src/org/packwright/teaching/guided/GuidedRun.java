package org.packwright.teaching.guided;

import java.util.ArrayList;
import java.util.List;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.InputException;
import org.packwright.api.model.LayoutRule;
import org.packwright.api.model.Requirement;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.solve.BranchingSelection;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingResult;
import org.packwright.api.variant.Variant;

/** Makes a request plain, and gives a student a place among its components. */
public final class GuidedRun {
  /** The id of the pricer and of the selection that ask the student. */
  public static final String STUDENT = "student";

  private static final int MOST_CLASSES = 40;

  /** Patterns are checked against the node, so it honours everything. */
  private record StudentPricer(Student student) implements Pricer {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of(STUDENT, "Asks the student for a pattern.").honouring(Requirement.class);
    }

    @Override
    public Worker start(Context context) {
      // A student can choose items, but cannot place them.
      return pricing ->
          PricingResult.heuristic(
              pricing.problem().restrictions().stream().anyMatch(LayoutRule.class::isInstance)
                  ? List.of()
                  : student.price(pricing, context));
    }
  }

  private record StudentSelection(Student student) implements BranchingSelection {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of(STUDENT, "Asks the student how to split a node.");
    }

    @Override
    public Worker start(Context context) {
      return (node, candidates) -> candidates.get(student.choose(node, candidates, context));
    }
  }

  private GuidedRun() {}

  /**
   * The request with only its pricers, branching rules, search and LP solver left, a weak start,
   * and the student in front.
   *
   * @throws InputException if the instance is too large to follow by hand
   */
  public static Request of(Request request, Student student, Engine engine, Catalog catalog) {
    catalog
        .find(Variant.class, request.instance().variant())
        .ifPresent(variant -> {
          int classes = variant.formulate(request.instance()).problem().items().size();
          if (classes > MOST_CLASSES) {
            throw new InputException(
                "A guided run takes up to "
                    + MOST_CLASSES
                    + " different items, and this instance has "
                    + classes
                    + ". Step round and Step node work for any size.");
          }
        });
    Pipeline plain =
        request
            .pipeline()
            .use(Kind.SOLVER, "branch-and-price")
            .use(Kind.BOUND)
            .use(Kind.HEURISTIC)
            .use(Kind.STABILIZER)
            .use(Kind.CUTS)
            .use(Kind.REDUCTION)
            .use(Kind.SELECTION);
    List<String> pricers =
        new ArrayList<>(engine.resolve(request.withPipeline(plain)).ids(Kind.PRICER));
    pricers.addFirst(STUDENT);
    return offering(request, student)
        .withThreads(1)
        .withTimeLimit(Double.POSITIVE_INFINITY)
        .withPipeline(
            plain
                .use(Kind.HEURISTIC, OneKindPerBin.ID)
                .use(Kind.SELECTION, STUDENT)
                .use(Kind.PRICER, pricers.toArray(String[]::new)));
  }

  /** The request with the components of a guided run on offer to its pipeline. */
  public static Request offering(Request request, Student student) {
    return request
        .withComponent(new StudentPricer(student))
        .withComponent(new StudentSelection(student))
        .withComponent(new OneKindPerBin());
  }
}
