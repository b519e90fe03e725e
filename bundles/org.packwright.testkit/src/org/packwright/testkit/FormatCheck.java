package org.packwright.testkit;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;

/** A format reads back what it writes, and meets damaged files with an {@link InputException}. */
final class FormatCheck {
  private static final int CUTS_A_FILE = 8;

  private record Content(String name, byte[] bytes) implements Format.Source {
    @Override
    public String text() {
      String text = new String(bytes, StandardCharsets.UTF_8);
      return text.contains("\0") ? "" : text.replace("\uFEFF", "").replace("\r\n", "\n");
    }

    @Override
    public Optional<Format.Source> sibling(String other) {
      return Optional.empty();
    }

    @Override
    public Map<String, String> options() {
      return Map.of();
    }
  }

  private FormatCheck() {}

  static Verdict run(Format format, List<Sample> samples) {
    String name = "sample." + format.extensions().stream().findFirst().orElse("txt");
    for (String junk :
        List.of("", "\n", "0", "-1 x\n", "99999999999999999999 1\n2\n", "{", "\0\1\2")) {
      survives(format, new Content(name, junk.getBytes(StandardCharsets.UTF_8)));
    }
    int written = 0;
    for (Sample sample : samples) {
      Format.Written file;
      Sample held;
      try {
        held = whatItHolds(format, name, sample);
        file = format.write(held.instance());
      } catch (InputException notItsKind) {
        continue;
      }
      if (file.losses().isEmpty()) {
        readBack(format, new Content(name, file.content()), held);
        written++;
      }
      for (int cut = 1; cut < CUTS_A_FILE; cut++) {
        survives(
            format,
            new Content(
                name, Arrays.copyOf(file.content(), file.content().length * cut / CUTS_A_FILE)));
      }
    }
    return Verdict.after(
        written,
        "it reads back what it writes, and survives damaged files",
        "it survives junk, but writes none of the instances without loss, so there is nothing to read back");
  }

  /** An instance with whatever the format admits to losing taken out. */
  private static Sample whatItHolds(Format format, String name, Sample sample) {
    Format.Written file = format.write(sample.instance());
    return file.losses().isEmpty()
        ? sample
        : format.read(new Content(name, file.content())).stream()
            .findFirst()
            .flatMap(instance -> Sample.of(instance, List.of(sample.variant())))
            .orElse(sample);
  }

  private static void readBack(Format format, Content file, Sample original) {
    String shown = "\nThe file:\n" + file.text();
    Violation.unless(
        format.recognise(file) != Format.Match.NO,
        () -> "it does not recognise its own file" + shown);
    List<Instance> read;
    try {
      read = format.read(file);
    } catch (InputException e) {
      throw new Violation("it cannot read its own file: " + e.getMessage() + shown);
    }
    Optional<Sample> copy =
        read.size() == 1
            ? Sample.of(read.getFirst(), List.of(original.variant()))
            : Optional.empty();
    Violation.unless(
        copy.isPresent() && essence(copy.get()).equals(essence(original)),
        () ->
            "it names no loss, but reads "
                + original.instance().data()
                + " back as "
                + read
                + shown);
  }

  /** What survives renaming, reordering and rescaling: the copies, and the packings' values. */
  private static List<Object> essence(Sample sample) {
    return sample.isOutOfReach()
        ? List.of(sample.copies())
        : List.of(sample.copies(), Oracle.optimum(sample.problem()));
  }

  private static void survives(Format format, Content file) {
    boolean reading = false;
    try {
      if (format.recognise(file) != Format.Match.NO) {
        reading = true;
        format.read(file);
      }
    } catch (RuntimeException e) {
      if (!reading || !(e instanceof InputException)) {
        throw new Violation(Violation.thrown(e) + " on a damaged file:\n" + file.text());
      }
    }
  }
}
