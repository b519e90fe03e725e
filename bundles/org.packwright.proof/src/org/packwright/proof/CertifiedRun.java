package org.packwright.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Kind;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Variant;
import org.packwright.binpacking.order.Goal;
import org.packwright.binpacking.order.Order;
import org.packwright.io.Json;
import org.packwright.proof.checker.ProofChecker;
import org.packwright.proof.checker.Refusal;

/**
 * Solves a bin packing instance with a certificate, and has the checker pass it. The result's bound
 * is the certificate's. If a pricer has lied, the search is repeated with the default ones.
 */
public final class CertifiedRun {
  /** A result with the certificate of its bound, or of its infeasibility. */
  public record Outcome(Result result, String certificate) {}

  private static final String VARIANT = "bin-packing";
  private static final long STACK_BYTES = 64L << 20;
  private static final long POLL_MILLISECONDS = 50;

  /** How long the check may go on after the time limit or a cancellation. */
  private static final int POLLS_OF_GRACE = 10;

  private final Engine engine;
  private final Request request;
  private final Variant variant;
  private final Order order;
  private final EngineRuns runs;
  private final CertifiablePipeline certifiable;
  private final List<String> remarks = new ArrayList<>();

  /**
   * Prepares a run, whose clock starts now.
   *
   * @throws InputException if the instance is malformed or of another variant, or the pipeline has
   *     a fatal misfit
   */
  public CertifiedRun(Engine engine, Catalog catalog, Request request) {
    this.engine = engine;
    this.request = request;
    runs = new EngineRuns(engine, request);
    requireCertifiable(request.instance());
    engine.check(request).stream()
        .filter(Engine.Misfit::fatal)
        .findFirst()
        .ifPresent(misfit -> {
          throw new InputException(misfit.reason());
        });
    variant = catalog.find(Variant.class, VARIANT).orElseThrow();
    order = Order.of(request.instance());
    certifiable = new CertifiablePipeline(engine, catalog);
  }

  /**
   * Makes sure that there are proofs for an instance's variant.
   *
   * @throws InputException if not
   */
  public static void requireCertifiable(Instance instance) {
    if (!instance.variant().equals(VARIANT)) {
      throw new InputException(
          "there are proofs only for the problem " + VARIANT + ", not for " + instance.variant());
    }
  }

  /**
   * Ends the run soon, with the best packing and the bound that is certified so far. From any
   * thread.
   */
  public void cancel() {
    runs.cancel();
  }

  /** Does the work, once. */
  public Outcome solve() {
    if (!Certification.isWatchable(order)) {
      List<String> stages =
          new ArrayList<>(List.of(order.goal().leastMaterial() ? "material" : "cost"));
      order.goal().then().map(Goal.SecondStage::stageName).ifPresent(stages::add);
      runs.send(new Event.Started(request.instance(), engine.resolve(request), stages));
    }
    ProofChecker checker = new ProofChecker(Json.line(request.instance().data()));
    String heading = ProofChecker.FORMAT + "\ninstance " + checker.fingerprint() + "\n";
    Certification best = attempt(request, true);
    if (!passes(checker, heading, best)) {
      Request defaults =
          request.withPipeline(
              CertifiablePipeline.only(request.pipeline(), Kind.HEURISTIC, Kind.LP, Kind.MIP));
      boolean untried = !engine.resolve(defaults).equals(engine.resolve(request));
      remarks.add(
          untried
              ? "so it was searched again with the default pricers, cuts and rules"
              : "so only the volume bound stands");
      Certification refused = best;
      best = attempt(defaults, untried);
      if (untried && !passes(checker, heading, best)) {
        refused = best;
        best = attempt(defaults, false);
      }
      if (!refused.values.isEmpty()) {
        best.offer(refused.bins);
      }
    }
    Result result = result(best);
    runs.send(new Event.Finished(result));
    return new Outcome(result, heading + best.text());
  }

  private Certification attempt(Request asked, boolean searching) {
    return new Certification(
        new ProofSearch(runs, certifiable, variant, asked, order.dimensions()), order, searching);
  }

  /** False only if the checker refuses; if the time runs out first, a remark says so. */
  private boolean passes(ProofChecker checker, String heading, Certification attempt) {
    FutureTask<?> check = new FutureTask<>(() -> checker.check(heading + attempt.text()));
    Thread.ofPlatform().daemon().name("packwright-checker").stackSize(STACK_BYTES).start(check);
    try {
      for (int overdue = 0; overdue < POLLS_OF_GRACE; overdue += runs.secondsLeft(1) > 0 ? 0 : 1) {
        try {
          check.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
          return true;
        } catch (TimeoutException notYet) {
          // The limit may have passed, or the run been cancelled.
        }
      }
    } catch (ExecutionException e) {
      remarks.add(
          "the checker refused a certificate ("
              + (e.getCause() instanceof Refusal refusal ? refusal.getMessage() : e.getCause())
              + ")");
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      check.cancel(true);
    }
    remarks.add("there was no time left to check the certificate, which verify does");
    return true;
  }

  private Result result(Certification found) {
    Optional<List<BigDecimal>> bound = found.bound();
    Result.Status status;
    if (!runs.failure().isEmpty()) {
      status = Result.Status.ERROR;
    } else if (found.values.isEmpty()) {
      status = bound.isEmpty() ? Result.Status.INFEASIBLE : Result.Status.UNKNOWN;
    } else {
      status =
          Certification.compare(bound.orElseThrow(), found.values) >= 0
              ? Result.Status.OPTIMAL
              : Result.Status.FEASIBLE;
    }
    List<String> messages = new ArrayList<>(List.of(reason(status), certifiable.remark()));
    messages.addAll(remarks);
    messages.removeIf(String::isEmpty);
    return new Result(
        request.instance().name(),
        status,
        found.values,
        bound.orElse(List.of()),
        runs.seconds(),
        runs.nodes(),
        found.bins,
        String.join("; ", messages),
        true);
  }

  private String reason(Result.Status status) {
    return switch (status) {
      case OPTIMAL -> "";
      case ERROR -> runs.failure();
      case INFEASIBLE -> whyInfeasible();
      case FEASIBLE, UNKNOWN -> runs.reason();
    };
  }

  /** The variant names an item that fits nowhere. */
  private String whyInfeasible() {
    try {
      variant.formulate(request.instance());
      return runs.reason();
    } catch (InfeasibleException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
