package org.packwright.bench;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.io.Json;

/**
 * The process that solves: it takes trials on standard input and answers each on standard output.
 *
 * @param warmUp see {@link Launch}
 */
record Worker(Engine engine, InstanceSets instances, double warmUp) {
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
          || (System.nanoTime() - started) / 1e9 >= warmUp) {
        return outcome;
      }
    }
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
      Result result =
          engine.solve(
              Request.of(instances.load(trial.source(), trial.instance()))
                  .withPipeline(trial.pipeline())
                  .withSeed(trial.seed())
                  .withTimeLimit(trial.limits().seconds())
                  .withThreads((int) trial.limits().threads())
                  .withListener(probe));
      return probe.outcome(result.withSeconds((System.nanoTime() - started) / 1e9));
    } catch (InputException e) {
      return Outcome.failed(trial, 0, String.valueOf(e.getMessage()));
    }
  }
}
