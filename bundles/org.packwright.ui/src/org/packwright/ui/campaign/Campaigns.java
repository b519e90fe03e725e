package org.packwright.ui.campaign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.bench.CampaignReport;
import org.packwright.io.AtomicFile;
import org.packwright.io.InputFile;
import org.packwright.io.Json;
import org.packwright.ui.layout.WindowLayout;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.ChangeSignal;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.ViewIds;
import org.packwright.ui.state.Workspace;

/**
 * The campaign on show, and the process that runs one. It is {@code bench}, in a JVM of its own.
 */
public final class Campaigns {
  private static final String PLAN = "campaign.json";
  private static final int POLL_MILLIS = 500;

  record Shown(Path folder, CampaignReport report) {}

  final ChangeSignal changed = new ChangeSignal();

  private final Display display = Display.getCurrent();
  private final Workspace workspace;
  private final WindowLayout layout;
  private final Background reading = new Background();
  private @Nullable Shown shown;
  private @Nullable Job job;
  private Runnable afterJob = () -> {};

  public Campaigns(Workspace workspace, WindowLayout layout) {
    this.workspace = workspace;
    this.layout = layout;
  }

  /** The campaign that a path stands for: its folder, or its plan, results or report in there. */
  public static Optional<Path> folderOf(Path path) {
    boolean member =
        String.valueOf(path.getFileName())
            .matches("campaign\\.json|results.*\\.jsonl|report\\.html");
    return Optional.ofNullable(member ? path.toAbsolutePath().getParent() : path)
        .filter(folder -> Files.isRegularFile(folder.resolve(PLAN)));
  }

  /** Reads a campaign on any thread, and returns what shows it on the UI thread. */
  public Runnable read(Path folder) throws IOException {
    Shown read = new Shown(folder, CampaignReport.read(folder));
    return () -> {
      show(read);
      layout.open(ViewIds.CAMPAIGN);
    };
  }

  /** Asks what to run and where, and starts it. */
  public void plan() {
    if (job != null) {
      Dialogs.error("A campaign is running", "Wait for it, or stop it in the Campaign view.");
      return;
    }
    Instance instance = workspace.instance.get().orElseThrow();
    new CampaignDialog(
            workspace,
            experiment ->
                workspace
                    .dialogs
                    .save(
                        "Name the campaign's folder",
                        instance.name(),
                        Dialogs.FileType.of("Campaign", "campaign"))
                    .ifPresent(folder ->
                        Background.write(
                            () -> write(folder, instance, experiment),
                            () ->
                                start(
                                    folder,
                                    List.of(
                                        folder.resolve("experiment.json").toString(),
                                        "--out",
                                        folder.toString())))))
        .open();
  }

  private void write(Path folder, Instance instance, Fields experiment) {
    if (Files.exists(folder)) {
      throw new InputException(
          folder + " exists already. Choose another name, or open it and resume it.");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    AtomicFile.write(
        folder.resolve(CampaignDialog.INSTANCE_FILE),
        workspace.catalog.find(Format.class, "json").orElseThrow().write(instance).content());
    AtomicFile.write(folder.resolve("experiment.json"), Json.pretty(experiment));
  }

  /** Runs what the campaign on show still lacks. */
  void resume() {
    shown().map(Shown::folder).ifPresent(folder -> start(folder, List.of(folder.toString())));
  }

  private void start(Path folder, List<String> arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:+UseSerialGC",
                "-Dpackwright.home=" + System.getProperty("packwright.home"),
                "-cp",
                System.getProperty("java.class.path"),
                "org.packwright.launcher.Main",
                "bench"));
    command.addAll(arguments);
    if (Files.isDirectory(workspace.plugins.folder())) {
      command.addAll(List.of("--plugins", workspace.plugins.folder().toString()));
    }
    job =
        Job.create(
            "Campaign",
            monitor -> {
              String failure = supervise(command, folder, monitor);
              Background.onUi(display, () -> ended(folder, failure));
            });
    job.schedule();
    shown = null;
    changed.fire();
    layout.open(ViewIds.CAMPAIGN);
  }

  /** Returns what went wrong, or an empty text. Runs that failed are the report's business. */
  private String supervise(List<String> command, Path folder, IProgressMonitor monitor) {
    Path log = folder.resolve("bench.log");
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (monitor.isCanceled()) {
          process.destroy();
        }
        Background.onUi(display, () -> reread(folder));
      }
      return monitor.isCanceled() || (process.exitValue() < 2 && Files.exists(folder.resolve(PLAN)))
          ? ""
          : InputFile.text(log).strip();
    } catch (IOException | InterruptedException | InputException e) {
      return Background.describe(e);
    }
  }

  private void reread(Path folder) {
    if (job == null || !reading.busy()) {
      // Before the plan is written there is nothing to read.
      reading.latest(() -> new Shown(folder, CampaignReport.read(folder)), this::show, _ -> {});
    }
  }

  private void show(Shown read) {
    if (!read.equals(shown)) {
      shown = read;
      changed.fire();
    }
  }

  private void ended(Path folder, String failure) {
    job = null;
    reread(folder);
    changed.fire();
    if (failure.isEmpty()) {
      workspace.preferences.addRecent(folder);
    } else {
      Dialogs.error("The campaign did not run", failure);
    }
    Runnable action = afterJob;
    afterJob = () -> {};
    action.run();
  }

  /** Acts once no campaign runs; one that does is stopped, if the user agrees. */
  public void afterEnding(Runnable action) {
    if (job == null
        || Dialogs.ask(
                MessageDialog.QUESTION,
                "Stop the campaign?",
                "Its finished runs are kept, and it can be resumed.",
                "Stop it",
                "Keep it")
            == 0) {
      if (job == null) {
        action.run();
      } else {
        afterJob = action;
        stop();
      }
    }
  }

  void stop() {
    Optional.ofNullable(job).ifPresent(Job::cancel);
  }

  boolean running() {
    return job != null;
  }

  Optional<Shown> shown() {
    return Optional.ofNullable(shown);
  }
}
