package org.packwright.cartons.bounds;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.Order;

/** The boxes' own volume or floor area, as a bound on either stage. */
@Component(service = Bound.class)
public final class VolumeBound implements Bound, CartonComponent {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "carton-volume",
            "Cartons are at least as large as their boxes, and none has more room than the largest with reachable edges.")
        .citing(VIEIRA_CARVALHO);
  }

  @Override
  public Worker start(Context context) {
    return problem -> {
      Order order = Order.of(problem);
      return problem.stage() == 0
          ? Math.ceilDiv(order.room(order.counts()), order.capacity())
          : order.leastSize(order.counts());
    };
  }
}
