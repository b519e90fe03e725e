package org.packwright.backend.highs;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Optional;
import org.packwright.backend.natives.NativeFunction;
import org.packwright.backend.natives.NativeMemory;
import org.packwright.backend.natives.mip.MipJob;
import org.packwright.backend.natives.mip.MipOutcome;

/** Reports each improving solution at once, so that none is lost if HiGHS is slow to stop. */
final class Incumbents implements AutoCloseable {
  private static final NativeFunction SET_CALLBACK = Highs.LIBRARY.function("Highs_setCallback");
  private static final NativeFunction START_CALLBACK =
      Highs.LIBRARY.function("Highs_startCallback");
  private static final NativeFunction DATA_ITEM =
      Highs.LIBRARY.function("Highs_getCallbackDataOutItem");
  private static final int IMPROVING_SOLUTION = 4;
  private static final FunctionDescriptor CALLBACK =
      FunctionDescriptor.ofVoid(JAVA_INT, JAVA_LONG, JAVA_LONG);

  private final Arena arena = Arena.ofConfined();
  private final MipJob job;

  Incumbents(MipJob job) {
    this.job = job;
  }

  void listenTo(Highs highs) {
    MethodHandle target;
    try {
      target = MethodHandles.lookup().bind(this, "onEvent", CALLBACK.toMethodType());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    long stub = Linker.nativeLinker().upcallStub(target, CALLBACK, arena).address();
    Highs.check(SET_CALLBACK.call(highs.handle, stub, 0), "take a callback");
    Highs.check(START_CALLBACK.call(highs.handle, IMPROVING_SOLUTION), "start a callback");
  }

  /** The leading parameters of {@code HighsCCallbackType}. */
  void onEvent(int type, long message, long data) {
    if (type != IMPROVING_SOLUTION) {
      return;
    }
    try (NativeMemory memory = new NativeMemory()) {
      long solution = DATA_ITEM.pointer(data, memory.text("mip_solution"));
      if (solution != 0) {
        double[] values = NativeMemory.readDoubles(solution, job.variables().size());
        job.report(
            new MipOutcome(
                MipOutcome.End.CUT_SHORT, Optional.of(values), Double.NEGATIVE_INFINITY));
      }
    } catch (OutOfMemoryError e) {
      // Anything thrown into native code ends the process; the solve reports this solution at its
      // end.
    }
  }

  @Override
  public void close() {
    arena.close();
  }
}
