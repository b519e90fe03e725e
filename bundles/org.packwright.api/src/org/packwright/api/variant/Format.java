package org.packwright.api.variant;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;

/** A file layout. */
public interface Format extends PackingComponent {
  /**
   * How sure a format is that a file is its own. The surest one reads it, and reports what is wrong
   * with it.
   */
  enum Match {
    NO,
    POSSIBLE,
    LIKELY,
    CERTAIN
  }

  /** A file to be read. Not for clients to implement. */
  @ProviderType
  interface Source {
    /** The file's name, without its folder. */
    String name();

    /** The raw content. */
    byte[] bytes();

    /**
     * The content decoded, without a byte-order mark and with {@code \n} for every line end; empty
     * for a binary file.
     */
    String text();

    /** Another file in the same folder. */
    Optional<Source> sibling(String name);

    /** What the user said about the file, such as {@code capacity}, by option name. */
    Map<String, String> options();

    /**
     * Tells the user how the file was understood, such as that a column is left out. It is shown
     * only if reading succeeds.
     *
     * @param line what it is about, from 1; 0 for the file as a whole
     * @since 1.1
     */
    default void remark(int line, String text) {}

    /**
     * The content read as spreadsheet tables of a schema, however they were saved, with the bins
     * and the values that the options give. For layouts that are tables with headings of their own.
     *
     * @throws InputException with line and cause
     * @since 1.1
     */
    default Fields tables(Schema schema) {
      throw new InputException("this source cannot be read as a table");
    }
  }

  /**
   * An instance in a layout.
   *
   * @param losses what the layout cannot hold, a phrase each
   */
  record Written(byte[] content, List<String> losses) {}

  /** Looks at the content, quickly and without throwing. */
  Match recognise(Source source);

  /**
   * The instances in a file; most layouts hold one.
   *
   * @throws InputException with line and cause
   */
  List<Instance> read(Source source);

  /** The usual file name endings, in lower case and without the dot. */
  List<String> extensions();

  /**
   * Writes an instance.
   *
   * @throws InputException if the layout cannot stand for it at all
   */
  default Written write(Instance instance) {
    throw new InputException("the format " + descriptor().id() + " can only be read");
  }

  @Override
  default Kind kind() {
    return Kind.FORMAT;
  }
}
