package org.packwright.api.solve;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.PatternProblem;

/** Finds packings and hands them to {@link Context#offer}. */
public interface Heuristic extends PackingComponent {
  /**
   * When a heuristic can be called.
   *
   * @since 1.1
   */
  enum Moment {
    /** See {@link Worker#construct}. */
    CONSTRUCTION,
    /** See {@link Worker#afterRound}. */
    ROUND,
    /** See {@link Worker#atNode}. */
    NODE
  }

  /** The heuristic's work in one stage; it overrides the methods of the moments that it uses. */
  interface Worker {
    /**
     * The moments at which it wants to be called; asked once. Naming them keeps idle calls out of
     * the run's statistics.
     *
     * @since 1.1
     */
    default Set<Moment> moments() {
      return EnumSet.allOf(Moment.class);
    }

    /** Called once with the stage's root problem, before any LP is solved. */
    default void construct(PatternProblem problem) {}

    /** Called with the LP solution of each pricing round, in dives too. It must be quick. */
    default void afterRound(PatternProblem problem, List<Node.Share> solution) {}

    /** Called for each node of the tree that is still open after its LP, before cuts. */
    default void atNode(Node node) {}
  }

  /** Starts work on a stage. */
  Worker start(Context context);

  /** A worker that only builds packings from scratch. */
  static Worker constructing(Consumer<PatternProblem> construction) {
    return new Worker() {
      @Override
      public Set<Moment> moments() {
        return EnumSet.of(Moment.CONSTRUCTION);
      }

      @Override
      public void construct(PatternProblem problem) {
        construction.accept(problem);
      }
    };
  }

  /** A worker that only starts from the LP solutions of nodes. */
  static Worker atNodes(Consumer<Node> improvement) {
    return new Worker() {
      @Override
      public Set<Moment> moments() {
        return EnumSet.of(Moment.NODE);
      }

      @Override
      public void atNode(Node node) {
        improvement.accept(node);
      }
    };
  }

  @Override
  default Kind kind() {
    return Kind.HEURISTIC;
  }
}
