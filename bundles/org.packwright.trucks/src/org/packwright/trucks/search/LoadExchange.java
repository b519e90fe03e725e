package org.packwright.trucks.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.TruckStages;

/** The heuristic {@code load-exchange}. */
@Component
public final class LoadExchange implements Heuristic {
  private static final Parameter<Double> EFFORT =
      Parameter.number(
          "effort",
          6,
          0,
          1e6,
          "The work that may be spent in vain before a stage's first LP, in short attempts.");
  private static final Parameter<Double> NODE_EFFORT =
      Parameter.number(
          "node-effort",
          2,
          0,
          1e6,
          "The same at each node of the tree; the root gets the effort again.");
  private static final Parameter<Double> ROUND_EFFORT =
      Parameter.number("round-effort", 0.1, 0, 1e6, "The same for each pricing round.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "load-exchange",
              "Overloads a fleet that would improve the stage, then trades products between its"
                  + " trucks until all fit, splitting as few as it can.")
          .with(EFFORT, NODE_EFFORT, ROUND_EFFORT);
  private static final int MOST_PARCELS = 5000;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return TruckStages.objection(problem).or(() -> Cargo.objection(problem, MOST_PARCELS));
  }

  @Override
  public Worker start(Context context) {
    double effort = context.settings().get(EFFORT);
    double nodeEffort = context.settings().get(NODE_EFFORT);
    double roundEffort = context.settings().get(ROUND_EFFORT);
    RestartSchedule restarts = new RestartSchedule(context);
    return new Worker() {
      @Override
      public void construct(PatternProblem problem) {
        restarts.aimAtAllBounds();
        restarts.improve(effort, List.of());
      }

      @Override
      public void afterRound(PatternProblem problem, List<Node.Share> solution) {
        restarts.improve(roundEffort, expanded(problem, solution));
      }

      @Override
      public void atNode(Node node) {
        restarts.improve(
            node.depth() == 0 ? effort : nodeEffort, expanded(node.problem(), node.solution()));
      }
    };
  }

  /** An LP solution over the original classes, with the fixed bins. */
  private static List<Node.Share> expanded(PatternProblem problem, List<Node.Share> solution) {
    return Stream.concat(
            problem.fixed().bins().entrySet().stream()
                .map(bin -> new Node.Share(bin.getKey(), bin.getValue().doubleValue())),
            solution.stream()
                .map(share -> new Node.Share(problem.expand(share.column()), share.value())))
        .toList();
  }
}
