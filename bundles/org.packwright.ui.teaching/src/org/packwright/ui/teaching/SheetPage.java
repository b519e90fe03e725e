package org.packwright.ui.teaching;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.packwright.io.AtomicFile;
import org.packwright.teaching.math.MathSheet;
import org.packwright.teaching.math.NodeMoment;
import org.packwright.teaching.math.SheetLatex;
import org.packwright.teaching.math.SheetSvg;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.UserPreferences;
import org.packwright.ui.widgets.Ui;
import org.packwright.workbench.Workbench;

/** A sheet for the selected node and round, with the buttons that export it. */
final class SheetPage {
  private final Workbench workbench;
  private final Function<NodeMoment, MathSheet> author;
  private final SheetCanvas canvas;
  private final Composite tools;

  SheetPage(Composite parent, Workbench workbench, Function<NodeMoment, MathSheet> author) {
    this.workbench = workbench;
    this.author = author;
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
    canvas = Ui.fill(new SheetCanvas(page));
    tools = Ui.flow(page);
    addExport(
        "SVG…",
        Dialogs.FileType.of("SVG picture", "svg"),
        moment -> SheetSvg.of(author.apply(moment)));
    addExport(
        "LaTeX…",
        Dialogs.FileType.of("LaTeX", "tex"),
        moment -> SheetLatex.of(author.apply(moment)));
    workbench.watch(page, this::refresh);
  }

  Composite tools() {
    return tools;
  }

  void addExport(String label, Dialogs.FileType type, Function<NodeMoment, String> writer) {
    Ui.button(
        tools,
        label,
        () ->
            moment()
                .ifPresent(moment ->
                    new Dialogs(new UserPreferences("org.packwright.ui"))
                        .save("Export as " + type.name(), author.apply(moment).title(), type)
                        .ifPresent(file ->
                            Background.write(
                                () -> AtomicFile.write(file, writer.apply(moment)), () -> {}))));
  }

  void refresh() {
    moment().map(author).ifPresent(canvas::show);
  }

  private Optional<NodeMoment> moment() {
    return Optional.of(workbench.nodeEvents())
        .filter(events -> !events.isEmpty())
        .map(events ->
            new NodeMoment(events, workbench.round(), workbench.master(), workbench.binTypes()));
  }
}
