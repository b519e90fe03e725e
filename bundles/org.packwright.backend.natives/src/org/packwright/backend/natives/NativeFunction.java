package org.packwright.backend.natives;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A C function with a fixed number of parameters.
 *
 * <p>The JVM generates code for every distinct signature, which would dominate a short run. On the
 * supported 64-bit platforms integers and pointers travel alike, as words, and a function ignores
 * surplus arguments, so a few signatures serve all calls. Arguments after the eighth must be
 * pointers, because macOS packs narrower ones on the stack.
 */
public final class NativeFunction {
  private static final int MOST_WORDS = 10;
  private static final Map<List<MemoryLayout>, MethodHandle> MIXED = new ConcurrentHashMap<>();

  private final NativeLibrary library;
  private final String symbol;
  private volatile @Nullable MemorySegment address;

  /** Holds its handle in a class of its own, so that it is bound on first use. */
  private static final class Words {
    static final MethodHandle HANDLE = bind(JAVA_LONG, Collections.nCopies(MOST_WORDS, JAVA_LONG));
  }

  private static final class Real {
    static final MethodHandle HANDLE = bind(JAVA_DOUBLE, List.of(JAVA_LONG, JAVA_DOUBLE));
  }

  NativeFunction(NativeLibrary library, String symbol) {
    this.library = library;
    this.symbol = symbol;
  }

  /** The function's name in C. */
  public String symbol() {
    return symbol;
  }

  /** Calls a function of integers and pointers that returns an {@code int} or nothing. */
  public int call(long... words) {
    return (int) pointer(words);
  }

  /** Calls a function of integers and pointers that returns a pointer or a 64-bit integer. */
  public long pointer(long... words) {
    long[] w = Arrays.copyOf(words, MOST_WORDS);
    try {
      return (long)
          Words.HANDLE.invokeExact(
              address(), w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9]);
    } catch (Throwable e) {
      throw failure(e);
    }
  }

  /** Calls {@code double f(void*)}. */
  public double real(long object) {
    return callReal(object, 0);
  }

  /** Calls {@code void f(void*, double)}. */
  public void setReal(long object, double value) {
    callReal(object, value);
  }

  /**
   * Calls a function that returns an {@code int}; each {@code Double} is passed as one, all else as
   * words.
   */
  public int callMixed(Number... arguments) {
    List<MemoryLayout> layouts = new ArrayList<>();
    List<Object> values = new ArrayList<>(List.of(address()));
    for (Number argument : arguments) {
      layouts.add(argument instanceof Double ? JAVA_DOUBLE : JAVA_LONG);
      values.add(argument instanceof Double ? argument : (Object) argument.longValue());
    }
    try {
      MethodHandle handle = MIXED.computeIfAbsent(layouts, key -> bind(JAVA_LONG, key));
      return ((Long) handle.invokeWithArguments(values)).intValue();
    } catch (Throwable e) {
      throw failure(e);
    }
  }

  private double callReal(long object, double value) {
    try {
      return (double) Real.HANDLE.invokeExact(address(), object, value);
    } catch (Throwable e) {
      throw failure(e);
    }
  }

  private MemorySegment address() {
    MemorySegment found = address;
    if (found == null) {
      found = library.load().findOrThrow(symbol);
      address = found;
    }
    return found;
  }

  private RuntimeException failure(Throwable cause) {
    if (cause instanceof Error error) {
      throw error;
    }
    return new IllegalStateException("cannot call " + symbol + ": " + cause.getMessage(), cause);
  }

  private static MethodHandle bind(MemoryLayout result, List<MemoryLayout> parameters) {
    return Linker.nativeLinker()
        .downcallHandle(FunctionDescriptor.of(result, parameters.toArray(new MemoryLayout[0])));
  }
}
