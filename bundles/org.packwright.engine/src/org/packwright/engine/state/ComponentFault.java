package org.packwright.engine.state;

import java.util.stream.Stream;
import org.packwright.api.component.PackingComponent;

/**
 * A component threw, or broke its contract. It ends the run, which keeps its best valid packing.
 */
public final class ComponentFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient PackingComponent component;
  private final String message;

  /** Takes what the component did, as the rest of a sentence that starts with its name. */
  public ComponentFault(PackingComponent component, String deed) {
    this.component = component;
    message = component.kind().id() + " " + component.descriptor().id() + " " + deed;
  }

  /** Blames a component for an exception, unless that already blames one which it called. */
  public static ComponentFault thrownBy(PackingComponent component, Throwable thrown) {
    if (thrown instanceof ComponentFault inner) {
      return inner;
    }
    ComponentFault fault = new ComponentFault(component, "failed with " + summary(thrown));
    fault.initCause(thrown);
    return fault;
  }

  /** An exception and its place, on one line. */
  public static String summary(Throwable thrown) {
    return thrown
        + Stream.of(thrown.getStackTrace())
            .filter(frame -> frame.getModuleName() == null)
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
            .orElse("");
  }

  /** The component at fault. */
  public PackingComponent component() {
    return component;
  }

  @Override
  public String getMessage() {
    return message;
  }
}
