package org.packwright.ui.state;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * Says that something has changed. Views catch up once for many changes, and only when in sight.
 */
public final class ChangeSignal {
  private static final class Binding {
    final Control owner;
    final Runnable refresh;
    boolean stale = true;

    Binding(Control owner, Runnable refresh) {
      this.owner = owner;
      this.refresh = refresh;
    }
  }

  private final Display display = Display.getCurrent();
  private final List<Runnable> listeners = new ArrayList<>();
  private final List<Binding> bindings = new ArrayList<>();
  private boolean scheduled;

  public ChangeSignal() {
    display.addFilter(SWT.Show, _ -> schedule());
  }

  /** Runs an action at each change, at once. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** Refreshes a control now and after changes, for as long as it lives. */
  public void bind(Control owner, Runnable refresh) {
    owner.addListener(
        SWT.Paint,
        _ -> {
          if (bindings.stream().anyMatch(waiting -> waiting.stale && waiting.owner == owner)) {
            schedule();
          }
        });
    Binding binding = new Binding(owner, refresh);
    bindings.add(binding);
    owner.addListener(SWT.Dispose, _ -> bindings.remove(binding));
    owner.addListener(SWT.Resize, _ -> schedule());
    schedule();
  }

  public void fire() {
    bindings.forEach(binding -> binding.stale = true);
    List.copyOf(listeners).forEach(Runnable::run);
    schedule();
  }

  /** Fires from any thread. */
  public void fireLater() {
    Background.onUi(display, this::fire);
  }

  private void schedule() {
    if (!scheduled) {
      scheduled = true;
      display.asyncExec(this::flush);
    }
  }

  void flush() {
    scheduled = false;
    for (Binding binding : List.copyOf(bindings)) {
      if (binding.stale && !binding.owner.isDisposed() && binding.owner.isVisible()) {
        binding.stale = false;
        binding.refresh.run();
      }
    }
  }
}
