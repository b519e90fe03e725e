package org.packwright.plugins;

import java.util.List;
import java.util.Locale;

/**
 * A file in the plug-ins folder, or a bundle of the product, at one moment.
 *
 * @param name the file's name; for a bundle of the product, its symbolic name
 * @param bundle the symbolic name of the bundle, as in the catalog; empty if none could be made
 * @param components what it registers, each as kind and id: {@code "branching my-rule"}
 * @param explanation what its user should know, in plain words and perhaps several lines; empty if
 *     all is well
 */
public record Plugin(
    String name,
    String bundle,
    String version,
    State state,
    List<String> components,
    String explanation) {

  /** Whether a plug-in works. */
  public enum State {
    /** It runs. */
    ACTIVE,
    /** The file has a fault, and its last good version runs. */
    OUTDATED,
    /** Its user stopped it. */
    STOPPED,
    /** It does not run. */
    FAILED;

    /** The word for users. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Copies the components. */
  public Plugin {
    components = List.copyOf(components);
  }
}
