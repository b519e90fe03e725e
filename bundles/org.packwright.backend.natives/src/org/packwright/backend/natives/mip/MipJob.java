package org.packwright.backend.natives.mip;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.MipResult;
import org.packwright.api.lp.StopSignal;
import org.packwright.backend.natives.lp.Batch;

/**
 * A MIP solve on a thread of its own. Solvers have phases that heed no interrupt; if one lingers
 * after a stop, the caller goes on with what was reported, and the thread frees its memory later.
 */
public final class MipJob implements StopSignal {
  private static final Duration POLL = Duration.ofMillis(20);
  private static final Duration GRACE = Duration.ofMillis(400);

  private final MipModel model;
  private final MipOptions options;
  private final StopSignal stop;
  private final Batch rows;
  private volatile MipOutcome outcome = MipOutcome.NONE;
  private volatile boolean stopping;
  private volatile @Nullable Throwable failure;

  private MipJob(MipModel model, MipOptions options, StopSignal stop) {
    this.model = model;
    this.options = options;
    this.stop = stop;
    rows = Batch.ofRows(model.rows(), model.variables().size());
  }

  /** Has a solver work on a model, unless it has no variables or contradicts itself. */
  public static MipResult run(
      MipModel model, MipOptions options, StopSignal stop, Consumer<MipJob> solver) {
    int size = model.variables().size();
    if (options.start().length != 0 && options.start().length != size) {
      throw new IllegalArgumentException(
          "the start has " + options.start().length + " values for " + size + " variables");
    }
    MipJob job = new MipJob(model, options, stop);
    if (job.plainlyInfeasible()) {
      job.report(new MipOutcome(MipOutcome.End.COMPLETE, Optional.empty(), 0));
    } else if (size == 0) {
      job.report(new MipOutcome(MipOutcome.End.COMPLETE, Optional.of(new double[0]), 0));
    } else if (!stop.shouldStop()) {
      job.await(
          Thread.ofPlatform()
              .daemon()
              .name("packwright-mip")
              .uncaughtExceptionHandler((_, e) -> job.failure = e)
              .start(() -> solver.accept(job)));
    }
    return job.outcome.toResult(model, options.cutoff());
  }

  /** The model's variables; there is at least one. */
  public List<MipModel.Variable> variables() {
    return model.variables();
  }

  /** The model's rows. */
  public Batch rows() {
    return rows;
  }

  /** The caller's limits and hints. */
  public MipOptions options() {
    return options;
  }

  /** Replaces what is known so far. */
  public void report(MipOutcome latest) {
    outcome = latest;
  }

  @Override
  public boolean shouldStop() {
    return stopping;
  }

  @Override
  public double secondsLeft() {
    return Math.max(0, stop.secondsLeft());
  }

  private boolean plainlyInfeasible() {
    for (int i = 0; i < rows.size(); i++) {
      boolean empty = rows.starts()[i] == rows.starts()[i + 1];
      if (rows.lower()[i] > rows.upper()[i]
          || (empty && (rows.lower()[i] > 0 || rows.upper()[i] < 0))) {
        return true;
      }
    }
    return variables().stream()
        .anyMatch(v -> v.integer() ? Math.ceil(v.lower()) > v.upper() : v.lower() > v.upper());
  }

  private void await(Thread worker) {
    try {
      while (!worker.join(POLL)) {
        if (stop.shouldStop()) {
          stopping = true;
          worker.join(GRACE);
          break;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stopping = true;
    }
    Throwable thrown = failure;
    if (thrown != null) {
      throw new IllegalStateException(thrown.getMessage(), thrown);
    }
  }
}
