package org.packwright.backend.natives;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Native copies of arguments, which live until it is closed, and access to C arrays by address. */
public final class NativeMemory implements AutoCloseable {
  private static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

  private final Arena arena = Arena.ofConfined();

  /** The address of a copy. */
  public long ints(int... values) {
    return arena.allocateFrom(JAVA_INT, values).address();
  }

  /** The address of a copy. */
  public long doubles(double... values) {
    return arena.allocateFrom(JAVA_DOUBLE, values).address();
  }

  /** The address of a copy. */
  public long pointers(long... values) {
    return arena.allocateFrom(JAVA_LONG, values).address();
  }

  /** The address of a copy. */
  public long bytes(byte[] values) {
    return arena.allocateFrom(JAVA_BYTE, values).address();
  }

  /** The address of a C string. */
  public long text(String value) {
    return arena.allocateFrom(value).address();
  }

  /** The address of zeroed room for so many numbers or pointers. */
  public long room(int count) {
    return arena.allocate(JAVA_LONG, Math.max(count, 1)).address();
  }

  /** A copy of a C array. */
  public static int[] readInts(long address, int count) {
    int[] values = new int[count];
    MemorySegment.copy(ALL, JAVA_INT, address, values, 0, count);
    return values;
  }

  /** A copy of a C array. */
  public static double[] readDoubles(long address, int count) {
    double[] values = new double[count];
    MemorySegment.copy(ALL, JAVA_DOUBLE, address, values, 0, count);
    return values;
  }

  /** A copy of a C array. */
  public static byte[] readBytes(long address, int count) {
    byte[] values = new byte[count];
    MemorySegment.copy(ALL, JAVA_BYTE, address, values, 0, count);
    return values;
  }

  /** The pointer stored at an address. */
  public static long readPointer(long address) {
    return ALL.get(JAVA_LONG, address);
  }

  /** Changes an element of a C array. */
  public static void writeDouble(long array, int index, double value) {
    MemorySegment.copy(
        new double[] {value}, 0, ALL, JAVA_DOUBLE, array + (long) Double.BYTES * index, 1);
  }

  @Override
  public void close() {
    arena.close();
  }
}
