package org.packwright.bench;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.io.Json;

/**
 * The process that solves: it takes trials on standard input and answers each on standard output.
 */
record Worker(Engine engine, InstanceSets instances) {
  /** Marks an answer, since a component may print too. */
  static final String ANSWER = "packwright-outcome ";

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
          "\n" + ANSWER + Json.line(solve(Trial.from(Json.parse(lines.take()))).toFields()));
    }
  }

  private Outcome solve(Trial trial) {
    long started = System.nanoTime();
    Map<String, BigDecimal> seconds = new TreeMap<>();
    AtomicReference<Pipeline> ran = new AtomicReference<>(trial.pipeline());
    Listener listener =
        event -> {
          if (event instanceof Event.Started start) {
            ran.set(start.pipeline());
          } else if (event instanceof Event.Progress progress) {
            seconds.clear();
            progress
                .efforts()
                .forEach(effort ->
                    seconds.merge(
                        effort.kind().id(),
                        BigDecimal.valueOf(effort.seconds()).setScale(4, RoundingMode.HALF_UP),
                        BigDecimal::add));
          }
        };
    try {
      Result result =
          engine.solve(
              Request.of(instances.load(trial.source()))
                  .withPipeline(trial.pipeline())
                  .withSeed(trial.seed())
                  .withTimeLimit(trial.limits().seconds())
                  .withThreads((int) trial.limits().threads())
                  .withListener(listener));
      return new Outcome(
          trial,
          result.withSeconds((System.nanoTime() - started) / 1e9),
          Fields.from(seconds, 0),
          Machine.describe().with("pipeline", Objects.requireNonNull(ran.get()).toFields()));
    } catch (InputException e) {
      return Outcome.failed(trial, 0, String.valueOf(e.getMessage()));
    }
  }
}
