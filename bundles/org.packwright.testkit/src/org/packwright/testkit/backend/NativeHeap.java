package org.packwright.testkit.backend;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Optional;

/** Finds leaks by glibc's count of allocated bytes. With another C library it finds none. */
final class NativeHeap {
  private static final int FIELDS = 10;
  private static final int MAPPED_BYTES = 4;
  private static final int HEAP_BYTES = 7;
  private static final int ROUNDS = 8;
  private static final long LEAK_BYTES = 256 * 1024;

  private NativeHeap() {}

  /**
   * Fails if every repetition of the work leaves memory behind; the JVM's own use comes and goes.
   */
  static void requireReleased(Runnable work) {
    Linker linker = Linker.nativeLinker();
    Optional<MemorySegment> function = linker.defaultLookup().find("mallinfo2");
    if (function.isEmpty()) {
      return;
    }
    MethodHandle mallinfo =
        linker.downcallHandle(
            function.get(),
            FunctionDescriptor.of(
                MemoryLayout.structLayout(MemoryLayout.sequenceLayout(FIELDS, JAVA_LONG))));
    long least = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS && least >= LEAK_BYTES; round++) {
      long before = allocated(mallinfo);
      work.run();
      least = Math.min(least, allocated(mallinfo) - before);
    }
    Findings.require(
        least < LEAK_BYTES, "each use leaves " + least / 1024 + " kB or more allocated");
  }

  private static long allocated(MethodHandle mallinfo) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment info = (MemorySegment) mallinfo.invoke(arena);
      return info.getAtIndex(JAVA_LONG, MAPPED_BYTES) + info.getAtIndex(JAVA_LONG, HEAP_BYTES);
    } catch (Throwable e) {
      throw new IllegalStateException("cannot call mallinfo2", e);
    }
  }
}
