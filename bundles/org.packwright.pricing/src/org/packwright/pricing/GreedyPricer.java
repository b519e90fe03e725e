package org.packwright.pricing;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Merge;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;

/** The pricer {@code greedy}. */
@Component
public final class GreedyPricer implements Pricer {
  private static final Parameter<Integer> STARTS =
      Parameter.integer(
          "starts", 10, 1, 10_000, "How many of the densest classes each begin a pattern.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "greedy",
              "Fills a bin by falling dual value per size. Quick, but it proves nothing, so an exact pricer should follow it.")
          .citing("Baldi, Crainic, Perboli and Tadei (2014)")
          .with(STARTS)
          .honouring(Conflict.class, Merge.class, Restriction.class, Term.class);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return new Filling(context.settings().get(STARTS));
  }

  private static final class Filling implements Worker {
    private final int starts;
    private @Nullable NodeItems last;

    Filling(int starts) {
      this.starts = starts;
    }

    @Override
    public PricingResult price(PricingProblem pricing) {
      NodeItems node = NodeItems.of(pricing.problem(), last);
      last = node;
      Penalties penalties = new Penalties(pricing);
      Set<Column> columns = new LinkedHashSet<>();
      for (int type : pricing.openBinTypes()) {
        int[] items =
            Candidates.of(node, pricing.values(type), new int[] {type}, false).byDensity().items();
        PartialPattern pattern = new PartialPattern(node, pricing, penalties, type);
        for (int first = 0; first < Math.min(starts, items.length); first++) {
          long room = put(pattern, items[first], node.capacity[type], node);
          for (int item : items) {
            room = item == items[first] ? room : put(pattern, item, room, node);
          }
          columns.add(pattern.column());
          pattern.clear();
        }
      }
      return PricingResult.heuristic(
          columns.stream()
              .filter(column ->
                  pricing.reducedCost(column) < pricing.threshold() && node.problem.admits(column))
              .sorted(Comparator.comparingLong(pricing::reducedCost))
              .toList());
    }

    /** Puts in as many copies as fit, and returns the room left. */
    private static long put(PartialPattern pattern, int item, long room, NodeItems node) {
      int copies = pattern.copiesThatFit(item, room);
      if (copies == 0) {
        return room;
      }
      pattern.push(item, copies);
      if (pattern.isHopeless()) {
        pattern.pop();
        return room;
      }
      return room - copies * node.weight[item];
    }
  }
}
