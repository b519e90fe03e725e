package org.packwright.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.InstanceReader;

/**
 * Reads as the {@link InstanceReader} does, and also tells what the user should know about how a
 * file was understood, such as a column that was left out. Each such remark begins with its file
 * and line. An OSGi service.
 */
public interface Importer {
  /** The instances in a file; see {@link ReadOption} for the options. */
  List<Instance> read(Path file, Map<String, String> options, Consumer<String> notes);

  /** The instances in content that has no file, such as cells pasted from a spreadsheet. */
  List<Instance> read(
      String name, byte[] content, Map<String, String> options, Consumer<String> notes);
}
