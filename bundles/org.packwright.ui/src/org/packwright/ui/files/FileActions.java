package org.packwright.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Event;
import org.packwright.api.variant.Format;
import org.packwright.io.AtomicFile;
import org.packwright.io.InputFile;
import org.packwright.io.Json;
import org.packwright.io.Text;
import org.packwright.record.RecordFile;
import org.packwright.teaching.lab.Lab;
import org.packwright.teaching.lab.LabFile;
import org.packwright.ui.campaign.Campaigns;
import org.packwright.ui.layout.WindowLayout;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.InstanceDocument;
import org.packwright.ui.state.ViewIds;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Ui;

/** The File menu's work. All reading and writing happens off the UI thread. */
public final class FileActions {
  private static final Dialogs.FileType PIPELINES = Dialogs.FileType.of("Pipelines", "json");
  private static final List<String> TABLE_ENDINGS = List.of("csv", "tsv", "xlsx");
  private static final long LARGEST_PIPELINE = 1 << 20;
  private static final String NOT_OPENED = "The file was not opened";

  private final Workspace workspace;
  private final WindowLayout layout;
  private final Campaigns campaigns;

  public FileActions(Workspace workspace, WindowLayout layout, Campaigns campaigns) {
    this.workspace = workspace;
    this.layout = layout;
    this.campaigns = campaigns;
  }

  public void open() {
    workspace
        .dialogs
        .open(
            "Open an instance, a pipeline, a run record, a lab or a campaign",
            Dialogs.FileType.of("All files"))
        .ifPresent(this::open);
  }

  /** Opens whatever a file holds. */
  public void open(Path file) {
    Background.run(
        () -> read(file),
        action -> {
          workspace.preferences.addRecent(file);
          action.run();
        },
        Dialogs.failure(NOT_OPENED));
  }

  /** Opens a lab in its perspective. */
  public void open(Lab lab) {
    if (workspace.teaching.all().isEmpty()) {
      Dialogs.error("The lab was not opened", "The teaching views are not installed.");
      return;
    }
    layout.switchTo(ViewIds.LAB_PERSPECTIVE);
    layout.open(ViewIds.LAB);
    // After the Lab view has been made.
    Display.getCurrent().asyncExec(() -> workspace.teaching.all().getFirst().open(lab));
  }

  /** Reads a file, and returns what the UI thread is to do with it. */
  private Runnable read(Path file) throws IOException {
    String ending = Dialogs.extension(file);
    if (RecordFile.recognises(file) || ending.equals(RecordFile.EXTENSION)) {
      List<Event> events = RecordFile.read(file);
      return () -> openRecord(String.valueOf(file.getFileName()), events);
    }
    Optional<Path> campaign = Campaigns.folderOf(file);
    if (campaign.isPresent()) {
      return campaigns.read(campaign.get());
    }
    if (ending.equals("html") || ending.equals("htm")) {
      return () -> Dialogs.openInBrowser(file);
    }
    if (ending.equals("md")) {
      Lab lab = LabFile.read(file);
      return () -> open(lab);
    }
    if (isPipeline(file)) {
      Pipeline pipeline = readPipeline(file);
      return () -> use(pipeline);
    }
    Runnable withOptions = () -> importFrom(ImportSource.of(file));
    try {
      List<String> notes = new ArrayList<>();
      List<Instance> instances = workspace.importer.read(file, Map.of(), notes::add);
      // The import has nothing to offer for JSON, whose remarks are about its content.
      return notes.isEmpty() || ending.startsWith("json")
          ? () -> choose(instances, file)
          : withOptions;
    } catch (InputException e) {
      if (TABLE_ENDINGS.contains(ending) && Files.isRegularFile(file)) {
        return withOptions;
      }
      throw e;
    }
  }

  private static boolean isPipeline(Path file) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) < LARGEST_PIPELINE
        && Text.decode(InputFile.bytes(file))
            .filter(text ->
                Pattern.compile("\"packwright-pipeline/|\"use\"\\s*:\\s*\\{").matcher(text).find())
            .isPresent();
  }

  private static Pipeline readPipeline(Path file) {
    try {
      return Pipeline.from(Json.read(file));
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  private void openRecord(String name, List<Event> events) {
    workspace.sessions.open(name, events);
    if (workspace.instance.get().isEmpty()) {
      workspace.instance.open(workspace.sessions.current().orElseThrow().model().instance(), null);
    }
  }

  /** Without a file, the instances are what the user made of a table, and count as unsaved. */
  private void choose(List<Instance> instances, @Nullable Path file) {
    Runnable show =
        () -> {
          if (file == null) {
            workspace.instance.markUnsaved();
          }
          workspace.show(ViewIds.INSTANCE);
        };
    if (instances.isEmpty()) {
      Dialogs.error(NOT_OPENED, "It holds no instance.");
    } else if (instances.size() == 1) {
      use(instances.getFirst(), file, show);
    } else {
      new InstanceChoice(instances, chosen -> use(chosen, null, show)).open();
    }
  }

  /** Shows an instance that has no file. */
  public void use(Instance instance) {
    use(instance, null, () -> workspace.show(ViewIds.INSTANCE));
  }

  /** Replaces the open instance, once its edits are saved or given up, and then acts. */
  public void use(Instance instance, @Nullable Path file, Runnable then) {
    afterSavingInstance(() -> {
      workspace.instance.open(instance, file);
      then.run();
    });
  }

  private void use(Pipeline pipeline) {
    afterSavingPipeline(() -> {
      workspace.pipeline.open(pipeline);
      workspace.show(ViewIds.PIPELINE);
    });
  }

  public void importTable() {
    workspace
        .dialogs
        .open(
            "Import a spreadsheet",
            new Dialogs.FileType("Spreadsheets", TABLE_ENDINGS),
            Dialogs.FileType.of("All files"))
        .ifPresent(file -> importFrom(ImportSource.of(file)));
  }

  public void importClipboard() {
    importFrom(new ImportSource("pasted cells", null, Ui.pasted()));
  }

  private void importFrom(ImportSource source) {
    new ImportDialog(workspace, source, instances -> choose(instances, null)).open();
  }

  public void openPipeline() {
    workspace
        .dialogs
        .open("Open a pipeline", PIPELINES)
        .ifPresent(file ->
            Background.run(() -> readPipeline(file), this::use, Dialogs.failure(NOT_OPENED)));
  }

  /**
   * Saves as JSON, which holds all of any instance; a file in another layout is never written over.
   */
  public void saveInstance(boolean askName, Runnable then) {
    InstanceDocument document = workspace.instance;
    Instance instance = document.get().orElseThrow();
    Format json = workspace.catalog.find(Format.class, "json").orElseThrow();
    document
        .file()
        .filter(file -> !askName && Dialogs.extension(file).equals("json"))
        .or(() ->
            workspace.dialogs.save(
                "Save the instance",
                instance.name(),
                Dialogs.FileType.of("Packwright instance", "json")))
        .ifPresent(file ->
            Background.write(
                () -> AtomicFile.write(file, json.write(instance).content()),
                () -> {
                  document.markSaved(instance, file);
                  workspace.preferences.addRecent(file);
                  then.run();
                }));
  }

  public void savePipeline(Runnable then) {
    Pipeline chosen = workspace.pipeline.chosen();
    Pipeline full = workspace.pipeline.shown();
    workspace
        .dialogs
        .save("Save the pipeline", "pipeline", PIPELINES)
        .ifPresent(file -> {
          Pipeline named =
              new Pipeline(
                  String.valueOf(file.getFileName()).replaceFirst("\\.json$", ""),
                  full.steps(),
                  full.settings());
          Background.write(
              () -> AtomicFile.write(file, Json.pretty(named.toFields())),
              () -> {
                workspace.pipeline.markSaved(chosen);
                then.run();
              });
        });
  }

  public void afterSavingInstance(Runnable action) {
    guard(workspace.instance.dirty(), "instance", then -> saveInstance(false, then), action);
  }

  public void afterSavingPipeline(Runnable action) {
    guard(workspace.pipeline.dirty(), "pipeline", this::savePipeline, action);
  }

  private static void guard(boolean dirty, String what, Consumer<Runnable> save, Runnable action) {
    int answer =
        dirty
            ? Dialogs.ask(
                MessageDialog.QUESTION,
                "Save the " + what + "?",
                "The " + what + " has changes that are not saved.",
                "Save",
                "Discard",
                "Cancel")
            : 1;
    if (answer == 0) {
      save.accept(action);
    } else if (answer == 1) {
      action.run();
    }
  }
}
