package org.packwright.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.Fields;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Result;
import org.packwright.engine.state.ComponentFault;
import org.packwright.engine.state.Incumbent;
import org.packwright.engine.state.RunState;

/** Writes the result of a run, after the variant has checked the packing on its own. */
final class ResultAssembler {
  private ResultAssembler() {}

  static Result of(FormulatedRequest job, RunState state, @Nullable Throwable failure) {
    Optional<Incumbent.Best> best = state.incumbent().close();
    PatternProblem problem = job.formulation().problem();
    List<BigDecimal> objective = best.map(found -> state.shown(found.values())).orElse(List.of());
    List<Fields> bins = List.of();
    try {
      bins = best.isPresent() ? checkedBins(job, best.get().packing(), objective) : bins;
    } catch (ComponentFault fault) {
      return Result.without(
          job.request().instance().name(),
          Result.Status.ERROR,
          state.clock().seconds(),
          fault.getMessage());
    }
    boolean infeasible = best.isEmpty() && state.bounds().of(0) == Long.MAX_VALUE;
    List<BigDecimal> bound = infeasible ? List.of() : state.shown(state.bounds().reported(problem));
    Result.Status status =
        failure != null
            ? Result.Status.ERROR
            : infeasible
                ? Result.Status.INFEASIBLE
                : best.isEmpty()
                    ? Result.Status.UNKNOWN
                    : bound.equals(objective) ? Result.Status.OPTIMAL : Result.Status.FEASIBLE;
    List<String> messages = new ArrayList<>(state.notes());
    messages.addFirst(failure != null ? describe(failure) : reason(status, state));
    messages.removeIf(String::isEmpty);
    return new Result(
        job.request().instance().name(),
        status,
        objective,
        bound,
        state.clock().seconds(),
        state.nodes(),
        bins,
        String.join("; ", messages),
        state.exact());
  }

  private static List<Fields> checkedBins(
      FormulatedRequest job, Packing packing, List<BigDecimal> objective) {
    List<Fields> bins;
    List<BigDecimal> checked;
    try {
      bins = job.formulation().bins(packing);
      checked = job.variant().check(job.request().instance(), bins);
    } catch (RuntimeException | LinkageError e) {
      throw ComponentFault.thrownBy(job.variant(), e);
    }
    if (checked.size() != objective.size()
        || IntStream.range(0, checked.size())
            .anyMatch(s -> checked.get(s).compareTo(objective.get(s)) != 0)) {
      throw new ComponentFault(
          job.variant(),
          "values the packing at " + checked + ", but its pattern problem at " + objective);
    }
    return bins;
  }

  private static String reason(Result.Status status, RunState state) {
    String stop = state.clock().stopReason();
    return switch (status) {
      case INFEASIBLE -> state.bounds().infeasibility();
      case UNKNOWN -> "no packing was found" + (stop.isEmpty() ? " by this pipeline" : ": " + stop);
      case FEASIBLE ->
          !stop.isEmpty()
              ? stop
              : isWithinGap(state)
                  ? "the allowed gap was reached"
                  : "this pipeline can prove no more";
      case OPTIMAL, ERROR -> "";
    };
  }

  private static boolean isWithinGap(RunState state) {
    return IntStream.range(0, state.formulation().problem().objectives().size())
        .allMatch(state.bounds()::isSettled);
  }

  static String describe(Throwable failure) {
    return switch (failure) {
      case ComponentFault fault -> fault.getMessage();
      case OutOfMemoryError _ -> "the memory ran out; allow more with PACKWRIGHT_OPTS=-Xmx8g, say";
      default -> "the engine failed with " + ComponentFault.summary(failure);
    };
  }
}
