package org.packwright.trucks.heuristic;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;

/** The heuristic {@code surrogate-wfd}. */
@Component(service = Heuristic.class)
public final class SurrogateWorstFit extends FitRule {
  /** Declares the component. */
  public SurrogateWorstFit() {
    super("surrogate-wfd", "emptiest");
  }

  @Override
  Optional<Truck> choose(Stream<Truck> withRoom, Comparator<Truck> emptiestFirst) {
    return withRoom.min(emptiestFirst);
  }
}
