package org.packwright.api.variant;

import java.util.List;
import java.util.Optional;
import org.packwright.api.data.Fields;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;

/** An instance as a pattern problem, with the way back. Immutable. */
public interface Formulation {
  /** The problem at its first stage. */
  PatternProblem problem();

  /** A valid packing of the problem in the JSON form of results. */
  List<Fields> bins(Packing packing);

  /**
   * The cheapest way to state a packing, such as each load on the simplest truck that takes it. The
   * engine applies it to every packing once the surplus is out. The stage values of the result must
   * be those that {@link Variant#check} finds.
   */
  default Packing tidy(Packing packing) {
    return packing;
  }

  /**
   * Rows that every packing satisfies once the earlier stages are at most the given values, to
   * strengthen a stage's LP.
   *
   * @param earlier the best value of each earlier stage; its size is the stage's index
   */
  default List<Row> stageRows(List<Long> earlier) {
    return List.of();
  }

  /**
   * A way to solve the instance in several runs, which the engine then takes in place of one run on
   * {@link #problem}.
   *
   * @since 1.1
   */
  default Optional<Decomposition> decomposition() {
    return Optional.empty();
  }
}
