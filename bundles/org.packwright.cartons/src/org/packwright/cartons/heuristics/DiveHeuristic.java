package org.packwright.cartons.heuristics;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.cartons.model.CartonComponent;

/** Dives that steer by the LP's value, since geometric pricers give no bound to steer by. */
@Component(service = Heuristic.class)
public final class DiveHeuristic implements Heuristic, CartonComponent {
  private static final Parameter<Integer> PROBES =
      Parameter.integer(
          "probes", 300, 1, 1_000_000_000, "The LPs that it may solve in each stage.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "carton-dive",
            "Fixes cartons of the LP solution and generates columns for the rest, again and again: from the root, and from the better cartons of the best packing.")
        .with(PROBES)
        .needing(Kind.LP, Kind.PRICER);
  }

  @Override
  public Worker start(Context context) {
    return Heuristic.atNodes(new CartonDives(context, context.settings().get(PROBES))::from);
  }
}
