package org.packwright.heuristics.localsearch;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LayoutRule;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleCost;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.VolumeRelaxation;

/** A local search that takes a bin away and swaps items until no other bin is overfull. */
@Component
public final class OverloadHeuristic implements Heuristic {
  private static final int MOST_COPIES = 5000;
  private static final long MILLION = 1_000_000;

  /** Few copies have few arrangements, so the effort is held to this times their number cubed. */
  private static final long EFFORT_PER_CUBE = 1000;

  private static final Parameter<Integer> EFFORT =
      Parameter.integer(
          "effort",
          100,
          0,
          Integer.MAX_VALUE,
          "How many million swaps, counted once for each resource, it tries to save a bin before"
              + " the LP.");
  private static final Parameter<Integer> NODE_EFFORT =
      Parameter.integer(
          "node-effort", 100, 0, Integer.MAX_VALUE, "How many million more it tries at each node.");
  private static final Parameter<Integer> ROOT_EFFORT =
      Parameter.integer(
          "root-effort",
          0,
          0,
          Integer.MAX_VALUE,
          "How many million more than that it tries at the root, where the LP bound is known.");
  private static final Parameter<Integer> LP_EFFORT =
      Parameter.integer(
          "lp-effort",
          0,
          0,
          Integer.MAX_VALUE,
          "Under rules, how many million it tries at each node from a rounding of the LP solution; the root gets three such starts.");
  private static final int LP_STARTS_AT_ROOT = 3;
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "overload-search",
              "Takes a bin away, and swaps one or two items at a time until no bin is overfull; for"
                  + " any number of resources and any rules. With several bin types it starts from the cheapest bins that have volume enough. Where bins earn, it swaps until each is full enough.")
          .with(EFFORT, NODE_EFFORT, ROOT_EFFORT, LP_EFFORT);

  private final VolumeRelaxation relaxation;

  /** Creates the service. */
  @Activate
  public OverloadHeuristic(@Reference VolumeRelaxation relaxation) {
    this.relaxation = relaxation;
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    if (problem.binTypes().size() > 1
        && (!FleetPacking.suits(problem) || relaxation.objection(problem).isPresent())) {
      return Optional.of(
          "with several bin types it needs fixed costs, and no rules or least counts");
    }
    if (problem.binCost(0).isEmpty()
        && !(problem.objective().measure().term() instanceof RuleCost)) {
      return Optional.of("it needs a bin type with a fixed cost");
    }
    if (problem.restrictions().stream().anyMatch(LayoutRule.class::isInstance)) {
      return Optional.of("it cannot lay items out");
    }
    if (problem.items().stream().anyMatch(item -> !item.optional().isEmpty())
        && !BinCovering.suits(problem)) {
      return Optional.of("it cannot leave optional items out");
    }
    if (problem.items().stream().mapToDouble(ItemClass::count).sum() > MOST_COPIES) {
      return Optional.of("it takes at most " + MOST_COPIES + " items");
    }
    if (problem.binTypes().stream()
        .flatMapToLong(type -> LongStream.of(type.capacity()))
        .anyMatch(c -> c > Long.MAX_VALUE / MOST_COPIES)) {
      return Optional.of("the load of an overfull bin could overflow");
    }
    return IntStream.range(0, problem.items().size())
            .anyMatch(item ->
                problem.item(item).count() > 0
                    && IntStream.range(0, problem.binTypes().size())
                        .allMatch(type -> problem.mostCopies(type, item) == 0))
        ? Optional.of("an item fits no bin")
        : Optional.empty();
  }

  @Override
  public Worker start(Context context) {
    long copies = context.root().items().stream().mapToLong(ItemClass::count).sum();
    long most = EFFORT_PER_CUBE * copies * copies * copies;
    long effort = Math.min(most, MILLION * context.settings().get(EFFORT));
    long nodeEffort = Math.min(most, MILLION * context.settings().get(NODE_EFFORT));
    long rootEffort = Math.min(most, MILLION * context.settings().get(ROOT_EFFORT));
    BinElimination elimination = new BinElimination(context);
    LongConsumer search =
        context.root().binTypes().size() > 1
            ? new FleetPacking(context, relaxation)::run
            : BinCovering.suits(context.root())
                ? new BinCovering(context)::run
                : each -> elimination.run(each, Long.MAX_VALUE);
    long lpEffort =
        BinCovering.suits(context.root())
            ? 0
            : Math.min(most, MILLION * context.settings().get(LP_EFFORT));
    return new Worker() {
      @Override
      public Set<Moment> moments() {
        return EnumSet.of(Moment.CONSTRUCTION, Moment.NODE);
      }

      @Override
      public void construct(PatternProblem problem) {
        search.accept(effort);
      }

      @Override
      public void atNode(Node node) {
        for (int start = 0;
            lpEffort > 0 && start < (node.depth() == 0 ? LP_STARTS_AT_ROOT : 1);
            start++) {
          elimination.runFrom(node, lpEffort);
        }
        search.accept(nodeEffort + (node.depth() == 0 ? rootEffort : 0));
      }
    };
  }
}
