package org.packwright.cartons.compact;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.MipResult;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Solver;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.CartonRule;
import org.packwright.cartons.model.NormalPositions;
import org.packwright.cartons.model.Order;

/** Algorithm 1: the whole order in one model, for one number of cartons after another. */
@Component(service = Solver.class)
public final class ParametricSolver implements Solver, CartonComponent {
  private static final int MOST_BOXES = 60;
  private static final int MOST_STEPS = 20_000;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "carton-parametric",
            "Algorithm 1, exact and for small orders: raises the number of cartons until one MIP of the whole order has a solution, then minimises their true size in it.")
        .citing(VIEIRA_CARVALHO)
        .needing(Kind.MIP);
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return CartonComponent.super
        .objection(problem)
        .or(() -> {
          Order order = Order.of(problem);
          int[] counts = order.counts();
          if (IntStream.of(counts).sum() > MOST_BOXES) {
            return Optional.of(
                "its model has rows for all pairs of boxes, so it takes at most "
                    + MOST_BOXES
                    + " boxes");
          }
          return NormalPositions.onFloor(order, counts).size()
                      + NormalPositions.upwards(order, counts).size()
                  > MOST_STEPS
              ? Optional.of(
                  "the boxes add up to too many different edge lengths; round their sizes")
              : Optional.empty();
        });
  }

  @Override
  public void solve(Control control) {
    Order order = Order.of(control.root());
    if (control.root().stage() > 0) {
      minimiseSize(order, control);
      return;
    }
    for (int cartons = (int) Math.max(1, control.bound()); !control.shouldStop(); cartons++) {
      if (!isImpossible(
          new LoadingModel(order, order.counts(), cartons, LoadingModel.Goal.NONE), control)) {
        return;
      }
      control.prove(cartons + 1L);
    }
  }

  private static boolean isImpossible(LoadingModel model, Control control) {
    while (true) {
      MipResult result = control.solveMip(model.mip, MipOptions.DEFAULTS);
      if (result.values().isEmpty()) {
        return result.complete();
      }
      if (offer(model, result.values().get(), control)) {
        return false;
      }
      model.exclude(result.values().get());
    }
  }

  /** A solution that is worth less in whole units than the solver thought is cut off. */
  private static void minimiseSize(Order order, Control control) {
    LoadingModel model =
        new LoadingModel(
            order,
            order.counts(),
            (int) CartonRule.mostCartons(control.root()),
            LoadingModel.Goal.SIZE);
    while (!control.shouldStop()) {
      MipResult result =
          control.solveMip(
              model.mip, MipOptions.DEFAULTS.withCutoff((double) control.cutoff() - 0.5));
      result.values().ifPresent(values -> offer(model, values, control));
      if (!result.complete()) {
        control.prove(
            Math.min(control.cutoff() - 1, (long) Math.floor(result.bound() * (1 - 1e-6))));
        return;
      }
      if (result.values().isEmpty() || result.bound() > (double) control.cutoff() - 0.5) {
        control.prove(control.cutoff());
        return;
      }
      model.exclude(result.values().get());
    }
  }

  private static boolean offer(LoadingModel model, double[] values, Control control) {
    Optional<List<Carton>> cartons = model.cartons(values);
    cartons.ifPresent(
        loaded -> control.offer(Packing.of(loaded.stream().map(Carton::column).toList())));
    return cartons.isPresent();
  }
}
