package org.packwright.cartons.model;

import java.util.Optional;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.PatternProblem;

/** A component that works on carton problems alone. */
public interface CartonComponent extends PackingComponent {
  /** The paper that poses the problem. */
  String VIEIRA_CARVALHO =
      "Vieira and Carvalho (2023), Lexicographic optimization for the multi-container loading problem with open dimensions for a shoe manufacturer";

  @Override
  default Optional<String> objection(PatternProblem problem) {
    return CartonRule.in(problem).isPresent()
        ? Optional.empty()
        : Optional.of("it packs cartons only");
  }

  /** Boxes are weighed and priced in floating point, with a safety margin. */
  @Override
  default boolean restsOnTolerances() {
    return true;
  }
}
