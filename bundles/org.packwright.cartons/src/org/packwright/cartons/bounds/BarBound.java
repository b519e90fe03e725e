package org.packwright.cartons.bounds;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Order;

/** The one-dimensional relaxation in which boxes are sliced into bars along each axis. */
@Component(service = Bound.class)
public final class BarBound implements Bound, CartonComponent {
  private static final int MOST_ROWS = 700;
  private static final int MOST_SHAPES = 24;
  private static final int MOST_ROUNDS = 150;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "carton-bars",
            "Any straight line through a carton meets a row of boxes that fits its edge. An LP over such rows, along all axes at once, bounds the number of cartons.")
        .needing(Kind.LP);
  }

  @Override
  public Worker start(Context context) {
    return problem -> {
      Order order = Order.of(problem);
      long rowsPerShape =
          order.axes()
                  * order.boxes().stream()
                      .flatMapToInt(box -> IntStream.of(box.size().x(), box.size().y()))
                      .distinct()
                      .count()
              + order.boxes().size();
      if (problem.stage() > 0 || rowsPerShape > MOST_ROWS) {
        return Long.MIN_VALUE;
      }
      List<Dimensions> shapes =
          order.shapes().covering((int) Math.min(MOST_SHAPES, MOST_ROWS / rowsPerShape));
      try (LinearProgram lp = context.newLinearProgram()) {
        return solve(new BarRelaxation(order, shapes, lp), lp, context);
      }
    };
  }

  private static long solve(BarRelaxation relaxation, LinearProgram lp, Context context) {
    long bound = 0;
    boolean improvable = true;
    for (int round = 0; improvable && round < MOST_ROUNDS && bound < context.cutoff(); round++) {
      if (lp.solve(LinearProgram.Method.PRIMAL, context) != LinearProgram.Outcome.OPTIMAL) {
        break;
      }
      BarRelaxation.Round priced = relaxation.price(lp.duals());
      bound = Math.max(bound, priced.bound());
      improvable = !priced.bars().isEmpty();
      lp.addColumns(priced.bars());
    }
    return bound;
  }
}
