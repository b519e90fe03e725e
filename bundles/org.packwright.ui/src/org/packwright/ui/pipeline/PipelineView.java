package org.packwright.ui.pipeline;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.ui.files.FileActions;
import org.packwright.ui.state.PipelineDocument;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.PageOrMessage;
import org.packwright.ui.widgets.Ui;

/** The pipeline in the order it runs, beside the palette. */
public final class PipelineView {
  private final Workspace workspace;
  private final PipelineDocument document;
  private final PageOrMessage holder;
  private final Combo presets;
  private final Note notice;
  private final Composite swapBar;
  private final PipelineBoard board;
  private final ComponentPalette palette;
  private final ComponentDetails details;
  private List<Pipeline> offered = List.of();
  private PickedComponent picked = new PickedComponent(Kind.PRICER, "", false);
  private PickedComponent step = picked;

  @Inject
  public PipelineView(Composite parent, Workspace workspace, FileActions files) {
    this.workspace = workspace;
    document = workspace.pipeline;
    holder = new PageOrMessage(parent);
    Composite tools = Ui.grid(holder.page(), 6);
    Ui.label(tools, "Preset");
    presets =
        Ui.wide(
            Ui.choice(
                tools,
                index -> {
                  if (index < offered.size()) {
                    document.open(offered.get(index));
                  }
                }));
    Ui.button(tools, "Open…", files::openPipeline);
    Ui.button(tools, "Save…", () -> files.savePipeline(() -> {}));
    Ui.button(tools, "Limits…", () -> new LimitsDialog(document).open());
    Ui.button(tools, "Reset", document::reset)
        .setToolTipText("Go back to the default for this instance; Undo brings your choices back");
    notice = new Note(holder.page(), Note.Tone.WARNING);
    swapBar = Ui.grid(holder.page(), 2);
    Note.of(swapBar, Note.Tone.STRONG, "The paused run takes these changes when it goes on.");
    Ui.button(swapBar, "Swap now", () -> workspace.sessions.swapThen(() -> {}));
    SashForm rows = Ui.fill(new SashForm(holder.page(), SWT.VERTICAL));
    SashForm columns = new SashForm(rows, SWT.HORIZONTAL);
    board = new PipelineBoard(columns, document, this::pick);
    details = new ComponentDetails(rows, workspace, this::pick);
    palette =
        new ComponentPalette(Ui.grid(columns, 1), workspace.catalog, this::pick, details::add);
    columns.setSashWidth(8);
    columns.setWeights(66, 34);
    rows.setWeights(70, 30);
    workspace.components.bind(holder.root(), palette::refresh);
    workspace.components.bind(holder.root(), this::refresh);
    document.changed.bind(holder.root(), this::refresh);
    workspace.sessions.changed.bind(
        holder.root(), () -> Ui.show(swapBar, workspace.sessions.canSwap()));
  }

  private void pick(PickedComponent pick) {
    picked = pick;
    if (pick.inPipeline()) {
      step = pick;
      palette.reveal(pick.kind());
    }
    document.changed.fire();
  }

  private void refresh() {
    if (workspace.instance.get().isEmpty()) {
      holder.showMessage(
          "Open an instance first: the pipeline starts from the default that suits it.");
      return;
    }
    holder.showPage();
    offerPresets();
    notice.set(document.notice());
    Ui.show(swapBar, workspace.sessions.canSwap());
    board.refresh(step);
    details.show(picked, step);
  }

  private void offerPresets() {
    List<Preset> all = workspace.catalog.all(Preset.class);
    offered =
        Stream.concat(Stream.of(Pipeline.DEFAULT), all.stream().map(Preset::pipeline)).toList();
    List<String> names = new ArrayList<>(List.of("default"));
    all.forEach(preset -> names.add(preset.descriptor().id()));
    int chosen = offered.indexOf(document.chosen());
    presets.setToolTipText(
        chosen > 0 ? Ui.plain(all.get(chosen - 1).descriptor().description()) : "");
    if (chosen < 0) {
      names.add(document.chosen().name() + (document.dirty() ? " (edited)" : ""));
    }
    Ui.offer(presets, names, chosen < 0 ? names.size() - 1 : chosen);
  }
}
