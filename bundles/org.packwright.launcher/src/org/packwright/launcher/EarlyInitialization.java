package org.packwright.launcher;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.ValueLayout;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/**
 * First uses of those parts of the JDK that compute tables or generate classes, which no cache
 * holds. A second core does them while the first starts the framework.
 */
final class EarlyInitialization implements Runnable {
  private record Sample(Object object, int whole, long large) {}

  static void start() {
    Thread.ofPlatform().daemon().name("packwright-early").start(new EarlyInitialization());
  }

  @Override
  public void run() {
    Sample sample = new Sample(BigDecimal.ONE, 0, 0);
    var _ = Objects.hash(sample, sample.equals(new Sample(List.of(), 0, 0)));
    try {
      var _ = Linker.nativeLinker().downcallHandle(FunctionDescriptor.of(ValueLayout.ADDRESS));
    } catch (UnsupportedOperationException | IllegalCallerException e) {
      // The back ends will say that they cannot work here.
    }
  }
}
