package org.packwright.ui;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Variant;
import org.packwright.record.TreeLayout;
import org.packwright.ui.files.Storage;
import org.packwright.ui.instance.GenerateDialog;
import org.packwright.ui.pipeline.LimitsDialog;
import org.packwright.ui.pipeline.SolveCommand;
import org.packwright.ui.start.Labs;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.InstanceDocument;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.View;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.tree.TreeExport;
import org.packwright.ui.widgets.Skin;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** The menu bar. */
final class Menus {
  private static final Command SEPARATOR = Command.always("", 0, () -> {});

  private final Menu bar;
  private final Workspace workspace;
  private final Storage storage;
  private final Map<MenuItem, Command> items = new HashMap<>();

  Menus(Shell shell, Workspace workspace, Storage storage, Labs labs, RunCommands run) {
    this.workspace = workspace;
    this.storage = storage;
    bar = new Menu(shell, SWT.BAR);
    addFileMenu(shell);
    InstanceDocument instance = workspace.instance;
    fill(
        submenu(bar, "&Edit"),
        List.of(
            new Command(
                "&Undo",
                SWT.MOD1 | 'Z',
                instance::canUndo,
                () -> showing(View.INSTANCE, instance::undo)),
            new Command(
                "&Redo",
                SWT.MOD1 | 'Y',
                instance::canRedo,
                () -> showing(View.INSTANCE, instance::redo)),
            SEPARATOR,
            Command.always(
                "&Paste as a new instance…", SWT.MOD1 | SWT.SHIFT | 'V', storage::importClipboard),
            Command.always(
                "&Copy as command",
                SWT.MOD1 | SWT.SHIFT | 'C',
                () -> Ui.copy(SolveCommand.of(workspace)))));
    fill(
        submenu(bar, "&Run"),
        List.of(
            run.solve(),
            run.pause(),
            run.stepRound(),
            run.stepNode(),
            run.cancel(),
            SEPARATOR,
            run.guided(),
            SEPARATOR,
            Command.always(
                "&Limits…", SWT.MOD1 | 'L', () -> new LimitsDialog(workspace.pipeline).open())));
    addViewMenu();
    Menu help = submenu(bar, "&Help");
    fill(
        help,
        Labs.ALL.stream()
            .map(lab -> Command.always("Lab: " + lab.title(), 0, () -> labs.open(lab)))
            .toList());
    fill(help, List.of(SEPARATOR, Command.always("&Keys of the tree", SWT.F1, Menus::explainTree)));
    shell.setMenuBar(bar);
    Runnable update =
        () -> items.forEach((item, command) -> item.setEnabled(command.enabled().getAsBoolean()));
    instance.changed.bind(shell, update);
    workspace.sessions.changed.bind(shell, update);
  }

  private void addFileMenu(Shell shell) {
    Menu file = submenu(bar, "&File");
    Menu fresh = submenu(file, "&New");
    fresh.addListener(
        SWT.Show,
        _ -> {
          Stream.of(fresh.getItems()).forEach(MenuItem::dispose);
          items.keySet().removeIf(MenuItem::isDisposed);
          fill(
              fresh,
              workspace.catalog.all(Variant.class).stream()
                  .map(variant -> variant.descriptor().id())
                  .map(id ->
                      Command.always(
                          id,
                          0,
                          () -> storage.use(new Instance("new " + id, Fields.of("problem", id)))))
                  .toList());
        });
    Sessions sessions = workspace.sessions;
    BooleanSupplier open = () -> workspace.instance.get().isPresent();
    fill(
        file,
        List.of(
            Command.always("&Open…", SWT.MOD1 | 'O', storage::open),
            Command.always("&Import a spreadsheet…", SWT.MOD1 | 'I', storage::importTable),
            Command.always(
                "&Generate…",
                SWT.MOD1 | 'G',
                () -> GenerateDialog.openFor(workspace.catalog, storage::use)),
            SEPARATOR,
            new Command(
                "&Save instance",
                SWT.MOD1 | 'S',
                open,
                () -> storage.saveInstance(false, () -> {})),
            new Command(
                "Save instance &as…",
                SWT.MOD1 | SWT.SHIFT | 'S',
                open,
                () -> storage.saveInstance(true, () -> {})),
            new Command("Save &pipeline…", 0, open, () -> storage.savePipeline(() -> {})),
            new Command(
                "Save &run…",
                SWT.MOD1 | 'R',
                () -> sessions.current().isPresent(),
                storage::saveRecord),
            SEPARATOR,
            new Command(
                "&Export result…",
                SWT.MOD1 | 'E',
                () -> sessions.current().flatMap(session -> session.model().result()).isPresent(),
                storage::exportResult),
            new Command(
                "Export &tree…",
                0,
                () -> sessions.current().flatMap(Session::selected).isPresent(),
                () ->
                    TreeExport.ask(
                        workspace,
                        new TreeLayout(
                            sessions.current().flatMap(Session::selected).orElseThrow().tree(),
                            new BitSet()))),
            SEPARATOR,
            Command.always("&Quit", SWT.MOD1 | 'Q', shell::close)));
  }

  private void addViewMenu() {
    Menu menu = submenu(bar, "&View");
    fill(
        menu,
        Stream.of(View.values())
            .filter(view -> view.compareTo(View.GUIDE) <= 0)
            .map(view ->
                Command.always(
                    view.title(),
                    SWT.MOD1 | ('0' + (view.ordinal() + 1) % 10),
                    () -> workspace.show(view)))
            .toList());
    fill(
        menu,
        List.of(
            SEPARATOR,
            Command.always(
                "Switch light and &dark",
                SWT.MOD1 | 'D',
                () -> {
                  Theme other = Theme.current() == Theme.DARK ? Theme.LIGHT : Theme.DARK;
                  Skin.use(bar.getDisplay(), other);
                  workspace.preferences.set(LifeCycle.THEME, other.name());
                })));
  }

  private void showing(View view, Runnable action) {
    action.run();
    workspace.show(view);
  }

  private static void explainTree() {
    Dialogs.ask(
        MessageDialog.INFORMATION,
        "Keys of the tree",
        """
        Arrow keys go to the parent, the first child or a neighbour.
        Home goes to the root, and End to the best packing.
        Space or a double click folds a subtree.
        + and − or the wheel zoom, and 0 fits the tree.
        Shift with an arrow key, or dragging, pans.\
        """,
        "OK");
  }

  private static Menu submenu(Menu parent, String title) {
    MenuItem item = new MenuItem(parent, SWT.CASCADE);
    item.setText(title);
    item.setMenu(new Menu(item));
    return item.getMenu();
  }

  private void fill(Menu menu, List<Command> commands) {
    for (Command command : commands) {
      MenuItem item = new MenuItem(menu, command == SEPARATOR ? SWT.SEPARATOR : SWT.PUSH);
      if (command != SEPARATOR) {
        item.setText(command.text() + (command.key() == 0 ? "" : "\t" + command.keyText()));
        item.setAccelerator(command.key());
        item.addListener(SWT.Selection, _ -> command.run());
        items.put(item, command);
      }
    }
  }
}
