package org.packwright.cartons.model;

import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Parameter;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.solve.Context;

/** A number of steps that work may take. Counting, unlike a clock, keeps runs repeatable. */
public final class StepBudget {
  private final long steps;
  private final StopSignal stop;
  private final @Nullable StepBudget whole;
  private long spent;

  /** A budget that also ends when the signal says stop. */
  public StepBudget(long steps, StopSignal stop) {
    this(steps, stop, null);
  }

  private StepBudget(long steps, StopSignal stop, @Nullable StepBudget whole) {
    this.steps = steps;
    this.stop = stop;
    this.whole = whole;
  }

  /** Declares a component's budget. */
  public static Parameter<Integer> parameter(int millions) {
    return Parameter.integer(
        "effort", millions, 0, 1_000_000_000, "Millions of steps that it may take in each stage.");
  }

  /** The budget that a component's settings give it. */
  public static StepBudget of(Parameter<Integer> effort, Context context) {
    return new StepBudget(1_000_000L * context.settings().get(effort), context);
  }

  /** A share of what is left; what it spends is spent here too. */
  public StepBudget share(double fraction) {
    return part((long) (fraction * (steps - spent)));
  }

  /** At most so many of the steps that are left; what it spends is spent here too. */
  public StepBudget part(long most) {
    return new StepBudget(Math.min(most, steps - spent), stop, this);
  }

  /** Counts steps. */
  public void spend(long count) {
    spent += count;
    if (whole != null) {
      whole.spend(count);
    }
  }

  /** Whether the work must end. */
  public boolean isSpent() {
    return spent >= steps || stop.shouldStop();
  }
}
