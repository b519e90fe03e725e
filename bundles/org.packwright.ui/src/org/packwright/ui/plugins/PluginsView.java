package org.packwright.ui.plugins;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.packwright.plugins.Plugin;
import org.packwright.plugins.PluginFolder;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.Prose;
import org.packwright.ui.widgets.Ui;

/** The user's plug-ins, to install, stop and remove, above the product's own bundles. */
public final class PluginsView {
  private record Entry(Plugin plugin, boolean own) {}

  private final Workspace workspace;
  private final PluginFolder folder;
  private final Note place;
  private final DataTable<Entry> table;
  private final Button startStop;
  private final Button remove;
  private final Prose explanation;
  private String selectedName = "";

  @Inject
  public PluginsView(Composite parent, Workspace workspace) {
    this.workspace = workspace;
    folder = workspace.plugins;
    Composite page = Ui.page(parent);
    place = new Note(page, Note.Tone.MUTED);
    Composite buttons = Ui.grid(page, 3);
    Ui.button(buttons, "Install…", this::install);
    startStop = Ui.button(buttons, "Stop", this::startOrStop);
    remove = Ui.button(buttons, "Remove", this::remove);
    table =
        new DataTable<Entry>(page)
            .text("Plug-in", 8, entry -> entry.plugin().name())
            .text(
                "State",
                3,
                entry ->
                    entry.own()
                        ? entry.plugin().state().id()
                        : entry.plugin().state() == Plugin.State.ACTIVE
                            ? "built in"
                            : entry.plugin().state().id())
            .text("Components", 11, entry -> String.join(", ", entry.plugin().components()))
            .warnOf(entry ->
                entry.plugin().state() == Plugin.State.FAILED
                    || entry.plugin().state() == Plugin.State.OUTDATED)
            .onSelect(entry -> {
              selectedName = entry.plugin().name();
              explain();
            });
    explanation = new Prose(page);
    Ui.high(explanation.control(), 130);
    workspace.components.bind(page, this::refresh);
  }

  private void refresh() {
    place.set(
        "A bundle (.jar) or a single .java file that you put into "
            + folder.folder()
            + " is loaded at once.");
    List<Entry> entries =
        Stream.concat(
                folder.plugins().stream().map(plugin -> new Entry(plugin, true)),
                folder.builtIn().stream().map(plugin -> new Entry(plugin, false)))
            .toList();
    table.setRows(entries);
    table
        .table()
        .setSelection(
            Math.max(0, table.positionOf(entry -> entry.plugin().name().equals(selectedName))));
    explain();
  }

  private void explain() {
    Optional<Entry> entry = table.selected();
    startStop.setEnabled(entry.filter(Entry::own).isPresent());
    remove.setEnabled(startStop.getEnabled());
    startStop.setText(
        entry.filter(found -> found.plugin().state() == Plugin.State.STOPPED).isPresent()
            ? "Start"
            : "Stop");
    explanation
        .control()
        .setText(
            entry
                .map(Entry::plugin)
                .map(plugin ->
                    plugin.name()
                        + " "
                        + plugin.version()
                        + " is "
                        + plugin.state().id()
                        + "."
                        + (plugin.explanation().isEmpty() ? "" : "\n" + plugin.explanation())
                        + (plugin.components().isEmpty()
                            ? ""
                            : "\nIt provides " + String.join(", ", plugin.components()) + "."))
                .orElse(""));
  }

  private void install() {
    workspace
        .dialogs
        .open(
            "Install a plug-in",
            Dialogs.FileType.of("Bundles and one-file plug-ins", "jar", "java"))
        .ifPresent(file ->
            Background.run(
                () -> folder.install(file),
                plugin -> {
                  selectedName = plugin.name();
                  workspace.components.fire();
                },
                Dialogs.failure("The plug-in was not installed")));
  }

  private void startOrStop() {
    table
        .selected()
        .map(Entry::plugin)
        .ifPresent(plugin ->
            change(plugin, plugin.state() == Plugin.State.STOPPED ? folder::start : folder::stop));
  }

  /** No question is asked, since the file only moves to a subfolder. */
  private void remove() {
    table.selected().map(Entry::plugin).ifPresent(plugin -> change(plugin, folder::remove));
  }

  private void change(Plugin plugin, Consumer<String> action) {
    Background.run(
        () -> {
          action.accept(plugin.name());
          return plugin;
        },
        _ -> workspace.components.fire(),
        Dialogs.failure("The plug-in was not changed"));
  }
}
