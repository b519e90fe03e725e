package org.packwright.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.Instance;
import org.packwright.io.Importer;
import org.packwright.io.Text;

/** A spreadsheet's file or, without one, its pasted cells. */
record ImportSource(String name, @Nullable Path file, String cells) {
  private static final int HEAD_BYTES = 4096;
  private static final int HEAD_LINES = 30;

  static ImportSource of(Path file) {
    return new ImportSource(String.valueOf(file.getFileName()), file, "");
  }

  List<Instance> read(Importer importer, Map<String, String> options, Consumer<String> notes) {
    return file != null
        ? importer.read(file, options, notes)
        : importer.read(name, cells.getBytes(StandardCharsets.UTF_8), options, notes);
  }

  /** The first lines as they are; nothing for a workbook. */
  String head() throws IOException {
    String text = cells;
    if (file != null) {
      try (InputStream in = Files.newInputStream(file)) {
        text = Text.decode(in.readNBytes(HEAD_BYTES)).orElse("");
      }
    }
    return text.lines().limit(HEAD_LINES).collect(Collectors.joining("\n"));
  }
}
