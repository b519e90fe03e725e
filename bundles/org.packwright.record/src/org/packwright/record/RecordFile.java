package org.packwright.record;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Event;
import org.packwright.io.AtomicFile;
import org.packwright.io.Json;

/** A run on disk: a header line, then one JSON object for each event. */
public final class RecordFile {
  /** The value of the header's {@code format} key. */
  public static final String FORMAT = "packwright-record/1";

  /** The usual ending of the file's name. */
  public static final String EXTENSION = "pwrun";

  private static final long MOST_BYTES = 1L << 30;
  private static final int HEAD_BYTES = 200;
  private static final int PACKINGS_KEPT = 20;
  private static final Pattern HEADER = Pattern.compile("\"format\"\\s*:\\s*\"packwright-record/");

  private RecordFile() {}

  /** Whether a file begins like a record of any version. */
  public static boolean recognises(Path file) {
    try (BufferedReader in = reader(file)) {
      char[] head = new char[HEAD_BYTES];
      return HEADER.matcher(new String(head, 0, Math.max(0, in.read(head)))).find();
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Writes events as a {@link Recorder} keeps them. Only the last packings go in with their bins.
   */
  public static void write(Path file, List<Event> events) {
    List<Event> stored = events.stream().filter(EventWriter::stores).toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(line(Fields.of("format", FORMAT, "events", stored.size())));
    long packingsLeft = stored.stream().filter(Event.PackingImproved.class::isInstance).count();
    for (Event event : stored) {
      boolean withBins = event instanceof Event.PackingImproved && packingsLeft-- <= PACKINGS_KEPT;
      out.writeBytes(line(EventWriter.write(event, withBins)));
    }
    AtomicFile.write(file, out.toByteArray());
  }

  private static byte[] line(Fields json) {
    return (Json.line(json) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /**
   * The events in a file. Types that a later release added to the format are passed over.
   *
   * @throws InputException with file, line and cause
   */
  public static List<Event> read(Path file) {
    String name = String.valueOf(file.getFileName());
    try (BufferedReader in = reader(file)) {
      if (Files.size(file) > MOST_BYTES) {
        throw new InputException("a run record may have at most 1 GB");
      }
      if (!recognises(file)) {
        throw new InputException("this is not a run record");
      }
      return read(in);
    } catch (InputException e) {
      throw e.in(name);
    } catch (IOException e) {
      throw new InputException(
              Files.exists(file) ? "cannot be read: " + e.getMessage() : "there is no such file")
          .in(name);
    }
  }

  private static List<Event> read(BufferedReader in) throws IOException {
    List<Event> events = new ArrayList<>();
    long missing = -1;
    int number = 0;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      number++;
      try {
        if (line.isBlank()) {
          continue;
        }
        Fields json = Json.parse(line);
        if (missing < 0) {
          missing = announcedEvents(json);
        } else if (missing-- == 0) {
          throw new InputException("the record has more events than its header says");
        } else {
          EventReader.read(json).ifPresent(events::add);
        }
      } catch (InputException e) {
        throw new InputException(number, e.problem());
      } catch (IllegalArgumentException | ArithmeticException e) {
        throw new InputException(number, "the record is damaged: " + e.getMessage());
      }
    }
    if (missing > 0) {
      throw new InputException(
          number, "the record is cut short: " + missing + " events are missing");
    }
    if (events.stream().noneMatch(Event.Started.class::isInstance)) {
      throw new InputException("the record holds no run");
    }
    return events;
  }

  private static long announcedEvents(Fields header) {
    if (!header.text("format").equals(FORMAT)) {
      throw header.fault(
          "the format is \"" + header.text("format") + "\"; this release reads " + FORMAT);
    }
    return Math.max(0, header.whole("events"));
  }

  /** Editors and shells on Windows add a byte-order mark, or save as UTF-16. */
  private static BufferedReader reader(Path file) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = Arrays.copyOf(in.readNBytes(3), 3);
    }
    boolean wide = head[0] == (byte) 0xFF || head[0] == (byte) 0xFE;
    InputStream in = Files.newInputStream(file);
    in.skipNBytes(head[0] == (byte) 0xEF && head[2] == (byte) 0xBF ? 3 : 0);
    return new BufferedReader(
        new InputStreamReader(in, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
  }
}
