package org.packwright.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.packwright.api.run.Result;
import org.packwright.io.Json;

/**
 * Runs trials in a process of their own. It serves one after another, so that its code stays
 * compiled, and is replaced after any trouble.
 */
final class WorkerProcess implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 100;

  /** Time for the JVM to start, and for reading and checking a large instance. */
  private static final double GRACE_SECONDS = 30;

  private static final int OUT_OF_MEMORY_STATUS = 3;

  /** Exit statuses after SIGINT and SIGTERM, which go to a whole process group or job. */
  private static final Set<Integer> TOLD_TO_END = Set.of(130, 143);

  private record Running(
      Process process, BlockingQueue<Optional<String>> answers, long megabytes) {}

  private final Launch launch;
  private final Path folder;
  private @Nullable Running running;

  WorkerProcess(Launch launch, Path folder) {
    this.launch = launch;
    this.folder = folder;
  }

  /** Empty if the campaign itself is being ended, which says nothing about the trial. */
  Optional<Outcome> run(Trial trial) throws IOException, InterruptedException {
    Running worker = started(trial.limits().memoryLimit());
    worker
        .process
        .getOutputStream()
        .write((Json.line(trial.toFields()) + "\n").getBytes(StandardCharsets.UTF_8));
    worker.process.getOutputStream().flush();
    Optional<Outcome> outcome = await(worker, trial);
    // A component may still be running after an error or a missed limit.
    if (outcome
        .filter(ended -> ended.result().status() != Result.Status.ERROR && !ended.overran())
        .isEmpty()) {
      close();
    }
    return outcome;
  }

  private Optional<Outcome> await(Running worker, Trial trial) throws InterruptedException {
    long started = System.nanoTime();
    String memory = "it ran out of its " + trial.limits().memoryLimit() + " MB of memory";
    while (true) {
      Optional<String> answer = worker.answers.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      double seconds = (System.nanoTime() - started) / 1e9;
      if (answer != null && answer.isPresent()) {
        return Optional.of(Outcome.from(Json.parse(answer.get()), trial));
      }
      if (answer != null) {
        int status = worker.process.waitFor();
        String cause =
            status == OUT_OF_MEMORY_STATUS
                ? memory
                : "its process died with status " + status + "; see workers.log";
        return TOLD_TO_END.contains(status)
            ? Optional.empty()
            : Optional.of(Outcome.failed(trial, seconds, cause));
      }
      if (Machine.residentMegabytes(worker.process.pid()) > trial.limits().residentMegabytes()) {
        return Optional.of(Outcome.failed(trial, seconds, memory));
      }
      if (seconds > trial.limits().seconds() + launch.warmUp() + GRACE_SECONDS) {
        return Optional.of(
            Outcome.failed(trial, seconds, "its process did not answer after the time limit"));
      }
    }
  }

  private Running started(long megabytes) throws IOException {
    if (running != null && running.megabytes == megabytes && running.process.isAlive()) {
      return running;
    }
    close();
    List<String> options =
        List.of(
            "-Xmx" + megabytes + "m",
            "-Xms" + Math.min(megabytes, 256) + "m",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:ErrorFile=" + folder.toAbsolutePath().resolve("crash-%p.log"));
    Process process =
        new ProcessBuilder(launch.command(options, "--worker", folder.toAbsolutePath().toString()))
            .redirectError(ProcessBuilder.Redirect.appendTo(folder.resolve("workers.log").toFile()))
            .start();
    BlockingQueue<Optional<String>> answers = new LinkedBlockingQueue<>();
    Thread.ofPlatform()
        .daemon()
        .start(() -> {
          try {
            process
                .inputReader(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith(Worker.ANSWER))
                .forEach(line -> answers.add(Optional.of(line.substring(Worker.ANSWER.length()))));
          } catch (UncheckedIOException e) {
            // The process was ended under the reader, which the empty answer says too.
          }
          answers.add(Optional.empty());
        });
    running = new Running(process, answers, megabytes);
    return running;
  }

  /**
   * Asks the process to end, so that it removes its temporary files, and insists if it does not.
   */
  @Override
  public void close() {
    if (running != null) {
      Process process = running.process;
      running = null;
      process.destroy();
      process.onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join().destroyForcibly();
    }
  }
}
