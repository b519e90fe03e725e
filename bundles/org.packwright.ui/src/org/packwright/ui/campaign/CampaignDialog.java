package org.packwright.ui.campaign;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.record.PipelineDifference;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.ParameterForm;
import org.packwright.ui.widgets.TextSize;
import org.packwright.ui.widgets.Ui;

/** Makes an experiment of the open instance, the open pipeline and those of the runs at hand. */
final class CampaignDialog extends Dialog {
  static final String INSTANCE_FILE = "instance.json";

  private static final Parameter<Double> SECONDS =
      Parameter.number("time limit", 60, 0.01, 1_000_000, "seconds for each run");
  private static final Parameter<Integer> SEEDS =
      Parameter.integer("seeds", 1, 1, 1000, "how often each run is repeated, with another seed");

  private final Workspace workspace;
  private final Consumer<Fields> onDone;
  private final Map<String, Pipeline> offered = new LinkedHashMap<>();
  private final Set<String> leftOut = new HashSet<>();
  private Settings settings = Settings.DEFAULTS;
  private String moreFiles = "";

  CampaignDialog(Workspace workspace, Consumer<Fields> onDone) {
    super(Dialogs.shell());
    this.workspace = workspace;
    this.onDone = onDone;
    // A guided run's components exist only within the workbench.
    Set<String> registered =
        workspace.catalog.entries().stream().map(Catalog.Entry::id).collect(Collectors.toSet());
    for (Session session : workspace.sessions.all()) {
      if (registered.containsAll(session.model().pipeline().ids(Kind.PRICER))) {
        offer(session.title(), session.model().pipeline());
      }
    }
    offer("the open pipeline", workspace.pipeline.shown());
  }

  private void offer(String name, Pipeline pipeline) {
    if (offered.values().stream()
        .noneMatch(other -> PipelineDifference.between(other, pipeline).isEmpty())) {
      offered.put(
          offered.containsKey(name) ? name + " (" + (offered.size() + 1) + ")" : name, pipeline);
    }
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Start a campaign");
    Composite page = Ui.page(parent);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(TextSize.scaled(620), SWT.DEFAULT)
        .applyTo(page);
    Note.of(
        page,
        Note.Tone.MUTED,
        "Each pipeline runs on each instance, in a process of its own. The results are kept in a folder.");
    Note.of(page, Note.Tone.STRONG, "Pipelines");
    for (String name : offered.keySet()) {
      Ui.check(
              page,
              Ui.plain(name),
              on -> {
                if (on) {
                  leftOut.remove(name);
                } else {
                  leftOut.add(name);
                }
                getButton(IDialogConstants.OK_ID).setEnabled(leftOut.size() < offered.size());
              })
          .setSelection(true);
    }
    Note.of(page, Note.Tone.STRONG, "Instances");
    Composite row = Ui.grid(page, 2);
    Ui.label(row, "The open one, and");
    Text more = Ui.wide(new Text(row, SWT.BORDER));
    more.setMessage("a folder, or a pattern such as orders/*.csv");
    more.addListener(SWT.Modify, _ -> moreFiles = more.getText().strip());
    ParameterForm.create(
        page,
        List.of(SECONDS, SEEDS),
        settings,
        (name, value) -> settings = settings.with(name, value));
    return page;
  }

  @Override
  protected void okPressed() {
    List<Fields> instances =
        new ArrayList<>(
            List.of(
                Fields.of(
                    "name",
                    workspace.instance.get().orElseThrow().name(),
                    "files",
                    INSTANCE_FILE)));
    if (!moreFiles.isEmpty()) {
      instances.add(
          Fields.of(
              "name",
              moreFiles,
              "files",
              new File(moreFiles).getAbsolutePath().replace(File.separatorChar, '/')));
    }
    Fields experiment =
        Fields.of(
            "format",
            "packwright-experiment/1",
            "name",
            "Pipelines from the workbench",
            "timeLimit",
            settings.get(SECONDS),
            "seeds",
            IntStream.range(0, settings.get(SEEDS)).boxed().toList(),
            "instances",
            instances,
            "pipelines",
            offered.entrySet().stream()
                .filter(entry -> !leftOut.contains(entry.getKey()))
                .map(entry ->
                    entry.getValue().toFields().without("format").with("name", entry.getKey()))
                .toList());
    super.okPressed();
    onDone.accept(experiment);
  }
}
