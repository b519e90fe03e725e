package org.packwright.bench;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.io.Json;
import org.packwright.proof.CertifiedRun;
import org.packwright.proof.checker.ProofChecker;
import org.packwright.proof.checker.Refusal;

/**
 * The process that solves: it takes trials on standard input and answers each on standard output.
 *
 * @param warmUp see {@link Launch}
 */
record Worker(Engine engine, Catalog catalog, InstanceSets instances, double warmUp) {
  /** Marks an answer, since a component may print too. */
  static final String ANSWER = "packwright-outcome ";

  /** A run is warm if the JVM spent less than this share of its time on compiling. */
  private static final double QUIET = 0.1;

  /**
   * Never returns: the process ends with its input, also in mid-run, so that a killed campaign
   * leaves nothing behind.
   */
  void serve() throws InterruptedException {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    Thread.ofPlatform()
        .daemon()
        .start(() -> {
          try {
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(lines::add);
          } finally {
            System.exit(0);
          }
        });
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    while (true) {
      out.println(
          "\n" + ANSWER + Json.line(solveWarm(Trial.from(Json.parse(lines.take()))).toFields()));
    }
  }

  /**
   * Whichever run first takes a path through the code pays for compiling it, so such a run is made
   * again.
   */
  private Outcome solveWarm(Trial trial) {
    long started = System.nanoTime();
    while (true) {
      double compiled = secondsCompiling();
      Outcome outcome = solve(trial);
      if (secondsCompiling() - compiled <= QUIET * outcome.result().seconds()
          || outcome.result().status() == Result.Status.ERROR
          || outcome.overran()
          || secondsSince(started) >= warmUp) {
        return outcome;
      }
    }
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  private static double secondsCompiling() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime() / 1e3
        : 0;
  }

  private Outcome solve(Trial trial) {
    RunProbe probe = new RunProbe(trial);
    long started = System.nanoTime();
    try {
      Request request =
          Request.of(instances.load(trial.source(), trial.instance()))
              .withPipeline(trial.pipeline())
              .withSeed(trial.seed())
              .withTimeLimit(trial.limits().seconds())
              .withThreads((int) trial.limits().threads())
              .withListener(probe);
      if (!trial.proof()) {
        return probe.outcome(engine.solve(request).withSeconds(secondsSince(started)));
      }
      CertifiedRun.Outcome certified = new CertifiedRun(engine, catalog, request).solve();
      Outcome outcome = probe.outcome(certified.result().withSeconds(secondsSince(started)));
      long checking = System.nanoTime();
      Instance instance = instances.load(trial.source(), trial.instance());
      new ProofChecker(Json.line(instance.data())).check(certified.certificate());
      return outcome.checkedIn(secondsSince(checking), certified.certificate().length());
    } catch (Refusal refusal) {
      return Outcome.failed(
          trial, secondsSince(started), "its proof is refused: " + refusal.getMessage());
    } catch (InputException e) {
      return Outcome.failed(trial, 0, String.valueOf(e.getMessage()));
    }
  }
}
