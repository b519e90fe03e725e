package org.packwright.ui.report;

import jakarta.inject.Inject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** The report of an experiment or of a packing. */
public final class ReportView {
  private static final int MOST_ROWS_IN_SIGHT = 12;
  private static final int MOST_BLOCKS = 300;

  private final Composite page;

  @Inject
  public ReportView(Composite parent, Reports reports) {
    page = Ui.scrollingPage(parent);
    reports.changed.bind(page.getParent(), () -> reports.page().ifPresent(this::show));
  }

  private void show(Reports.Page report) {
    Ui.clear(page);
    Composite head = Ui.grid(page, 2);
    Note.of(
        head,
        Note.Tone.MUTED,
        report.file()
            + (report.blocks().size() > MOST_BLOCKS ? " (only its beginning is shown here)" : ""));
    Ui.button(
        head,
        "Open in a browser",
        () -> {
          if (!Program.launch(report.file().toAbsolutePath().toString())) {
            Dialogs.error(
                "The report was not opened", "No program on this machine opens HTML files.");
          }
        });
    report.blocks().stream()
        .limit(MOST_BLOCKS)
        .forEach(block -> {
          switch (block) {
            case Block.Paragraph paragraph -> Note.of(page, paragraph.tone(), paragraph.text());
            case Block.Grid(var rows) -> {
              Table table =
                  DataTable.of(page, rows.getFirst(), rows.subList(1, rows.size()))
                      .unclipped()
                      .table();
              Ui.high(
                  table,
                  (Math.min(rows.size() - 1, MOST_ROWS_IN_SIGHT) + 2) * (Ui.lineHeight(table) + 8));
            }
            case Block.Picture(var data) -> addPicture(data);
          }
        });
    Ui.reflow(page);
  }

  /** Reports are drawn for white paper, in either theme. */
  private void addPicture(ImageData data) {
    Image image = new Image(page.getDisplay(), data);
    Canvas canvas = Ui.high(new Canvas(page, SWT.NO_FOCUS), data.height);
    canvas.addListener(SWT.Dispose, _ -> image.dispose());
    canvas.addListener(
        SWT.Paint,
        event -> {
          int width = Math.min(data.width, canvas.getSize().x);
          int height = data.height * width / data.width;
          event.gc.setBackground(Theme.LIGHT.surface);
          event.gc.fillRectangle(0, 0, width, height);
          event.gc.setInterpolation(SWT.HIGH);
          event.gc.drawImage(image, 0, 0, data.width, data.height, 0, 0, width, height);
        });
  }
}
