package org.packwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Variant;
import org.packwright.io.AtomicFile;

/** Checks and writes instances, for the commands that do not solve them. */
final class Instances {
  private Instances() {}

  /**
   * The variant of a well-formed instance.
   *
   * @throws InputException naming the file, if the instance is malformed
   */
  static Variant validated(Session session, Instance instance, Path file) {
    try {
      Variant variant = session.variantOf(instance);
      formulate(variant, instance);
      return variant;
    } catch (InputException e) {
      throw e.in(InputOptions.label(file));
    }
  }

  private static void formulate(Variant variant, Instance instance) {
    try {
      variant.formulate(instance);
    } catch (InfeasibleException e) {
      // Having no packing does not make it malformed.
    }
  }

  /**
   * Writes an instance, and tells what the format could not hold.
   *
   * @param file null for standard output
   * @param formatId null to go by the file's ending, and for JSON on standard output
   */
  static void write(
      Session session, Instance instance, @Nullable Path file, @Nullable String formatId) {
    Format.Written written =
        formatId == null && file != null
            ? byEnding(session, instance, file)
            : session
                .component(Format.class, "format", formatId == null ? "json" : formatId)
                .write(instance);
    if (file == null) {
      System.out.writeBytes(written.content());
    } else {
      AtomicFile.write(file, written.content());
    }
    String target = file == null ? instance.name() : file.toString();
    written.losses().forEach(loss -> session.terminal().complain(target + " loses " + loss));
  }

  /** Of the formats that share the file's ending, the one that loses least. */
  private static Format.Written byEnding(Session session, Instance instance, Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    List<Format.Written> candidates = new ArrayList<>();
    StringJoiner refusals = new StringJoiner("; ");
    refusals.setEmptyValue(
        "its ending names no format; choose one with --to: " + session.ids(Format.class));
    for (Format format : session.catalog().all(Format.class)) {
      if (format.extensions().stream().anyMatch(ending -> name.endsWith("." + ending))) {
        try {
          candidates.add(format.write(instance));
        } catch (InputException refusal) {
          refusals.add(refusal.problem());
        }
      }
    }
    return candidates.stream()
        .min(Comparator.comparingInt(written -> written.losses().size()))
        .orElseThrow(() -> new InputException(refusals.toString()).in(file.toString()));
  }
}
