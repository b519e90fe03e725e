package org.packwright.backend.natives;

import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.util.Optional;

/**
 * Keeps what native solvers print off standard output, where results go. Some print with {@code
 * printf} whatever their settings say. Java writes to the file descriptor, not through C's streams,
 * so pointing C's {@code stdout} at its {@code stderr} leaves Java's output alone. The C libraries
 * of Linux and macOS allow that; Windows' has no such variable.
 */
public final class NativeOutput {
  private NativeOutput() {}

  /**
   * Call it before a solver's library is loaded, since C++ streams keep the one they start with.
   */
  public static void sendToStandardError() {
    SymbolLookup libc = Linker.nativeLinker().defaultLookup();
    Optional<MemorySegment> out = libc.find("stdout").or(() -> libc.find("__stdoutp"));
    Optional<MemorySegment> err = libc.find("stderr").or(() -> libc.find("__stderrp"));
    if (out.isPresent() && err.isPresent()) {
      long size = ValueLayout.ADDRESS.byteSize();
      out.get().reinterpret(size).copyFrom(err.get().reinterpret(size));
    }
  }
}
