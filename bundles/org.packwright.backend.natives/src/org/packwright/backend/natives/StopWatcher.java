package org.packwright.backend.natives;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.packwright.api.lp.StopSignal;

/**
 * Polls a stop signal on behalf of a thread that is inside native code. One shared thread does the
 * polling, so a watch costs a short solve next to nothing and never changes its course.
 */
public final class StopWatcher implements AutoCloseable {
  private static final long POLL_NANOSECONDS = 20_000_000;
  private static final int IDLE_POLLS = 50;
  private static final List<StopWatcher> WATCHES = new ArrayList<>();
  private static boolean polling;

  private final StopSignal stop;
  private final Runnable interrupt;

  private StopWatcher(StopSignal stop, Runnable interrupt) {
    this.stop = stop;
    this.interrupt = interrupt;
  }

  /** Runs {@code interrupt} again and again while the signal says stop, and never after closing. */
  public static StopWatcher watch(StopSignal stop, Runnable interrupt) {
    StopWatcher watch = new StopWatcher(stop, interrupt);
    synchronized (WATCHES) {
      WATCHES.add(watch);
      if (!polling) {
        polling = true;
        Thread.ofPlatform().daemon().name("packwright-stop-watcher").start(StopWatcher::poll);
      }
    }
    return watch;
  }

  private static void poll() {
    int idle = 0;
    while (true) {
      LockSupport.parkNanos(POLL_NANOSECONDS);
      synchronized (WATCHES) {
        idle = WATCHES.isEmpty() ? idle + 1 : 0;
        if (idle > IDLE_POLLS) {
          polling = false;
          return;
        }
        WATCHES.forEach(StopWatcher::check);
      }
    }
  }

  private void check() {
    boolean stopping;
    try {
      stopping = stop.shouldStop();
    } catch (RuntimeException | Error e) {
      // The solving thread meets the same failure when it asks; other watches must go on.
      stopping = true;
    }
    try {
      if (stopping) {
        interrupt.run();
      }
    } catch (RuntimeException | Error e) {
      // The next poll tries again, and the other watches need this thread.
    }
  }

  @Override
  public void close() {
    synchronized (WATCHES) {
      WATCHES.remove(this);
    }
  }
}
