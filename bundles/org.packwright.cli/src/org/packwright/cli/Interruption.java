package org.packwright.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Turns Ctrl-C and a request to terminate into cancelling the run, and holds the process until the
 * result is out. Java reports both only by starting its shutdown hooks.
 */
final class Interruption {
  private static final long GRACE_SECONDS = 15;

  private final Thread hook = new Thread(this::windDown, "packwright-interruption");
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile boolean happened;
  private volatile Runnable cancellation = () -> {};

  /** Does work that returns an exit status, which is the process's if it is interrupted. */
  int guard(Supplier<Integer> work) {
    Runtime.getRuntime().addShutdownHook(hook);
    int result = ExitStatus.FAILED;
    try {
      result = work.get();
      return result;
    } finally {
      status.complete(result);
      release();
    }
  }

  private void release() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The hook is running, and ends the process.
    }
  }

  boolean happened() {
    return happened;
  }

  /** Waits for work, which an interruption cancels. */
  <T> T await(Supplier<T> work, Runnable cancel) {
    cancellation = cancel;
    if (happened) {
      cancel.run();
    }
    return work.get();
  }

  private void windDown() {
    happened = true;
    cancellation.run();
    Runtime.getRuntime()
        .halt(status.completeOnTimeout(ExitStatus.FAILED, GRACE_SECONDS, TimeUnit.SECONDS).join());
  }
}
