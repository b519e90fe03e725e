package org.packwright.ui.commands;

import jakarta.inject.Named;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.record.SearchTree;
import org.packwright.record.TreeLayout;
import org.packwright.ui.files.FileActions;
import org.packwright.ui.files.RunFiles;
import org.packwright.ui.instance.GenerateDialog;
import org.packwright.ui.layout.WindowLayout;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.ViewIds;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.tree.TreeExport;
import org.packwright.ui.tree.TreeView;
import org.packwright.ui.widgets.Printable;
import org.packwright.ui.widgets.Printout;
import org.packwright.ui.widgets.Ui;

/** The handlers of the File menu. */
public final class FileHandlers {
  private FileHandlers() {}

  /** Enabled while an instance is open. */
  public abstract static class InstanceHandler {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.instance.get().isPresent();
    }
  }

  public static final class NewInstance {
    @Execute
    public void execute(FileActions files, @Named("variant") String variant) {
      files.use(new Instance("new " + variant, Fields.of("problem", variant)));
    }
  }

  public static final class Open {
    @Execute
    public void execute(FileActions files) {
      files.open();
    }
  }

  public static final class OpenRecent {
    @Execute
    public void execute(FileActions files, @Named("path") String path) {
      files.open(Path.of(path));
    }
  }

  public static final class ImportTable {
    @Execute
    public void execute(FileActions files) {
      files.importTable();
    }
  }

  public static final class Generate {
    @Execute
    public void execute(Workspace workspace, FileActions files) {
      GenerateDialog.openFor(workspace.catalog, files::use);
    }
  }

  public static final class SaveInstance extends InstanceHandler {
    @Execute
    public void execute(FileActions files) {
      files.saveInstance(false, () -> {});
    }
  }

  public static final class SaveInstanceAs extends InstanceHandler {
    @Execute
    public void execute(FileActions files) {
      files.saveInstance(true, () -> {});
    }
  }

  public static final class SavePipeline extends InstanceHandler {
    @Execute
    public void execute(FileActions files) {
      files.savePipeline(() -> {});
    }
  }

  public static final class SaveRun extends RunHandlers.SessionHandler {
    @Execute
    public void execute(RunFiles files) {
      files.saveRecord();
    }
  }

  public static final class ExportResult {
    @CanExecute
    public boolean canExecute(Workspace workspace) {
      return workspace.sessions.current().flatMap(session -> session.model().result()).isPresent();
    }

    @Execute
    public void execute(RunFiles files) {
      files.afterWarningIfOutdated("Export", files::exportResult);
    }
  }

  public static final class ExportTree extends TreeHandlers.NodeHandler {
    @Execute
    public void execute(Workspace workspace, WindowLayout layout) {
      SearchTree tree = node(workspace).tree();
      TreeExport.ask(
          workspace,
          layout
              .view(ViewIds.TREE, TreeView.class)
              .flatMap(view -> view.canvas().shown())
              .filter(shown -> shown.tree() == tree)
              .orElseGet(() -> new TreeLayout(tree, new BitSet())));
    }
  }

  /** Prints the active view's drawing or, if it has none, the packing. */
  public static final class Print extends RunHandlers.SessionHandler {
    @Execute
    public void execute(EPartService parts, RunFiles files) {
      Printable drawing =
          drawingOf(parts.getActivePart())
              .or(() -> drawingOf(parts.findPart(ViewIds.PACKING)))
              .orElse(null);
      if (drawing == null) {
        Dialogs.error(
            "There is nothing to print",
            "Bring a drawing to the front first: the packing, the tree, or a tab of the Node view.");
        return;
      }
      files.afterWarningIfOutdated(
          "Print",
          () -> {
            if (!Printout.print(Dialogs.shell(), drawing)) {
              Dialogs.error("Nothing was printed", "The printer did not take the job.");
            }
          });
    }

    private static Optional<Printable> drawingOf(@Nullable MPart part) {
      return part != null && part.getWidget() instanceof Control control
          ? Ui.descendants(control)
              .filter(inner -> inner instanceof Printable && inner.isVisible())
              .map(Printable.class::cast)
              .findFirst()
          : Optional.empty();
    }
  }

  public static final class Quit {
    @Execute
    public void execute() {
      Dialogs.shell().close();
    }
  }
}
