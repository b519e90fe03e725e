package org.packwright.ui.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.packwright.io.InputFile;
import org.packwright.ui.state.Signal;
import org.packwright.ui.state.View;
import org.packwright.ui.state.Workspace;

/** The report on show. */
public final class Reports {
  record Page(Path file, List<Block> blocks) {}

  final Signal changed = new Signal();

  private final Workspace workspace;
  private @Nullable Page page;

  public Reports(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Reads a report on any thread, and returns what shows it on the UI thread. */
  public Runnable read(Path file) throws IOException {
    Page read = new Page(file, ReportParser.parse(InputFile.text(file)));
    return () -> {
      page = read;
      changed.fire();
      workspace.show(View.REPORT);
    };
  }

  Optional<Page> page() {
    return Optional.ofNullable(page);
  }
}
