package org.packwright.api.variant;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;

/**
 * Reads instances in whichever registered format fits. An OSGi service; not for clients to
 * implement.
 */
@ProviderType
public interface InstanceReader {
  /**
   * The instances in a file.
   *
   * @param options see {@link Format.Source#options}; {@code format} names the format outright
   * @throws InputException with file, line and cause
   */
  List<Instance> read(Path file, Map<String, String> options);

  /** The instances in content that has no file, such as cells pasted from a spreadsheet. */
  List<Instance> read(String name, byte[] content, Map<String, String> options);
}
