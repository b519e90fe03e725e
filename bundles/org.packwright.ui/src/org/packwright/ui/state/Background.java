package org.packwright.ui.state;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.InputException;
import org.packwright.api.model.InfeasibleException;

/** Keeps files, variants and the engine off the UI thread. */
public final class Background {
  private final Display display = Display.getCurrent();
  private boolean busy;
  private @Nullable Runnable waiting;

  /** Does work as a job, and hands its outcome to the UI thread. */
  public static <T> void run(Callable<T> work, Consumer<T> done, Consumer<String> failed) {
    Display display = Display.getCurrent();
    Job.createSystem(
            "workbench task",
            _ -> {
              try {
                T result = work.call();
                onUi(display, () -> done.accept(result));
              } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
                onUi(display, () -> failed.accept(describe(e)));
              }
            })
        .schedule();
  }

  /** Writes a file, and then acts or says why it could not. */
  public static void write(Runnable writing, Runnable then) {
    run(
        () -> {
          writing.run();
          return then;
        },
        Runnable::run,
        Dialogs.failure("The file was not written"));
  }

  /** Like {@link #run}, one at a time: work that newer work has overtaken is dropped. */
  public <T> void latest(Callable<T> work, Consumer<T> done, Consumer<String> failed) {
    waiting =
        () ->
            run(
                work,
                result -> finish(() -> done.accept(result)),
                message -> finish(() -> failed.accept(message)));
    if (!busy) {
      finish(() -> {});
    }
  }

  /** Whether an outcome of {@link #latest} is still to come. */
  public boolean busy() {
    return busy;
  }

  private void finish(Runnable deliver) {
    Runnable next = waiting;
    waiting = null;
    busy = next != null;
    (next == null ? deliver : next).run();
  }

  /** Runs an action on the UI thread, unless the workbench is closing. */
  public static void onUi(Display display, Runnable action) {
    try {
      display.asyncExec(action);
    } catch (SWTException e) {
      if (!display.isDisposed()) {
        throw e;
      }
    }
  }

  /** A failure in words for users. */
  public static String describe(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    return switch (failure) {
      case InputException _, InfeasibleException _ -> message;
      case NoSuchFileException _ -> "There is no such file or folder: " + message;
      case AccessDeniedException _ -> "Permission is denied for " + message;
      case UncheckedIOException wrapped when wrapped.getCause() != null ->
          describe(wrapped.getCause());
      case IOException _ -> message;
      case OutOfMemoryError _ ->
          "There is not enough memory. PACKWRIGHT_OPTS=-Xmx8g gives the workbench more.";
      default -> failure.toString();
    };
  }
}
