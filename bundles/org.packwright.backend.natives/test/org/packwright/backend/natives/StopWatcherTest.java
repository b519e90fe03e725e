package org.packwright.backend.natives;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class StopWatcherTest {
  @Test
  void anInterruptThatThrowsIsTriedAgainAndKeepsNoOtherFromRunning() throws InterruptedException {
    CountDownLatch failures = new CountDownLatch(2);
    CountDownLatch later = new CountDownLatch(1);
    Runnable failing =
        () -> {
          failures.countDown();
          throw new UnsatisfiedLinkError("no such function");
        };
    try (StopWatcher _ = StopWatcher.watch(() -> true, failing)) {
      assertTrue(failures.await(30, TimeUnit.SECONDS));
      try (StopWatcher _ = StopWatcher.watch(() -> true, later::countDown)) {
        assertTrue(later.await(30, TimeUnit.SECONDS));
      }
    }
  }
}
