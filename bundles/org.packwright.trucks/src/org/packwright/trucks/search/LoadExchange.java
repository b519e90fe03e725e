package org.packwright.trucks.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Stages;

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
          "The same at each node of the tree; the root gets twice the effort.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "load-exchange",
              "Overloads a fleet that would improve the stage, then trades products between its"
                  + " trucks until all fit, splitting as few as it can.")
          .with(EFFORT, NODE_EFFORT);
  private static final int MOST_PARCELS = 5000;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return Stages.objection(problem).or(() -> Cargo.objection(problem, MOST_PARCELS));
  }

  @Override
  public Worker start(Context context) {
    double effort = context.settings().get(EFFORT);
    double nodeEffort = context.settings().get(NODE_EFFORT);
    Attempts attempts = new Attempts(context);
    return new Worker() {
      @Override
      public void construct(PatternProblem problem) {
        attempts.aimAtAllBounds();
        attempts.improve(effort, List.of());
      }

      @Override
      public void atNode(Node node) {
        List<Column> columns =
            node.solution().stream()
                .sorted(Comparator.comparingDouble(Node.Share::value).reversed())
                .map(share -> node.problem().expand(share.column()))
                .toList();
        attempts.improve(node.depth() == 0 ? 2 * effort : nodeEffort, columns);
      }
    };
  }
}
