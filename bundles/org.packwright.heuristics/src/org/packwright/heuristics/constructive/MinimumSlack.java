package org.packwright.heuristics.constructive;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.heuristics.localsearch.BinSaving;

/** The heuristic {@code minimum-slack}. */
@Component
public final class MinimumSlack implements Heuristic {
  private static final Parameter<Integer> STEPS =
      Parameter.integer(
          "steps",
          2000,
          1,
          Integer.MAX_VALUE,
          "The most combinations of items that are tried for one bin.");
  private static final Parameter<Integer> EXCHANGES =
      Parameter.integer(
          "exchanges",
          150_000,
          0,
          Integer.MAX_VALUE,
          "How often a bin may be searched for an exchange with the others, in the attempts to save bins; 0 makes none.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "minimum-slack",
              "Fills one bin at a time around the largest item, as tightly as a short search can. For one bin type, one resource and required items, it then empties bins by exchanging items.")
          .with(STEPS, EXCHANGES);

  private static final int MOST_LOTS = 20_000;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return problem.items().stream().mapToLong(item -> Math.max(1, item.optional().size())).sum()
            > MOST_LOTS
        ? Optional.of("it takes at most " + MOST_LOTS + " different items")
        : Optional.empty();
  }

  @Override
  public Worker start(Context context) {
    return Heuristic.constructing(problem -> {
      Optional<Packing> packing =
          new MinimumSlackPacker(problem, context.settings().get(STEPS)).pack(context);
      packing.ifPresent(found -> context.offer(problem.complete(found)));
      BinSaving.improve(context.settings().get(EXCHANGES), context);
    });
  }
}
