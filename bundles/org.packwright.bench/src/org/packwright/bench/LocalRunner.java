package org.packwright.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.packwright.api.run.Result;
import org.packwright.io.Text;

/**
 * Runs trials on this machine, and stores each outcome as it comes.
 *
 * @param writer what sets this process's results file apart
 */
record LocalRunner(Campaign campaign, Launch launch, String writer, PrintWriter progress) {
  void run(List<Trial> trials, int total, int jobs) throws IOException, InterruptedException {
    Queue<Trial> queue = new ConcurrentLinkedQueue<>(trials);
    AtomicInteger done = new AtomicInteger(total - trials.size());
    Callable<Boolean> job =
        () -> {
          try (WorkerProcess worker = new WorkerProcess(launch, campaign.folder())) {
            for (Trial trial = queue.poll(); trial != null; trial = queue.poll()) {
              Optional<Outcome> outcome = worker.run(trial);
              if (outcome.isEmpty()) {
                return false;
              }
              synchronized (done) {
                campaign.append(writer, outcome.get());
                progress.println(
                    "["
                        + done.incrementAndGet()
                        + "/"
                        + total
                        + "] "
                        + Text.printable(inWords(outcome.get())));
                progress.flush();
              }
            }
            return true;
          }
        };
    try (ExecutorService pool = Executors.newFixedThreadPool(jobs)) {
      for (Future<Boolean> future : pool.invokeAll(Collections.nCopies(jobs, job))) {
        future.get();
      }
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    }
  }

  private static String inWords(Outcome outcome) {
    Result result = outcome.result();
    String remark =
        outcome
            .contradiction()
            .map(fault -> "; WRONG: " + fault)
            .orElse(result.status() == Result.Status.ERROR ? "; " + result.message() : "");
    return String.format(
        Locale.ROOT,
        "%s, %s, seed %d: %s%s in %.2f s%s",
        outcome.trial().instance(),
        outcome.trial().contender(),
        outcome.trial().seed(),
        result.status().id(),
        result.hasPacking() ? " " + result.objective() : "",
        result.seconds(),
        remark);
  }
}
