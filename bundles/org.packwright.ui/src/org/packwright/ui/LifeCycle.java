package org.packwright.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.packwright.api.component.Catalog;
import org.packwright.api.run.Engine;
import org.packwright.io.Importer;
import org.packwright.plugins.PluginFolder;
import org.packwright.ui.files.Storage;
import org.packwright.ui.report.Reports;
import org.packwright.ui.start.Labs;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.Preferences;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.teaching.Guide;
import org.packwright.ui.widgets.Skin;
import org.packwright.ui.widgets.Theme;

/** Sets the workbench up. The launcher passes its arguments as system properties. */
public final class LifeCycle {
  static final String THEME = "theme";

  private static final Point LARGEST_WINDOW = new Point(1600, 960);

  @PostContextCreate
  public void createWorkspace(
      IEclipseContext context,
      Engine engine,
      Catalog catalog,
      Importer importer,
      PluginFolder plugins) {
    Preferences preferences =
        new Preferences(
            Path.of(
                System.getProperty(
                    "packwright.preferences",
                    System.getProperty("user.home") + "/.config/packwright")));
    boolean dark =
        preferences
            .get(THEME, Display.isSystemDarkTheme() ? "DARK" : "LIGHT")
            .equals(Theme.DARK.name());
    Skin.use(Display.getCurrent(), dark ? Theme.DARK : Theme.LIGHT);
    Workspace workspace = new Workspace(engine, catalog, importer, plugins, preferences);
    Reports reports = new Reports(workspace);
    Storage storage = new Storage(workspace, reports);
    Guide guide = new Guide(workspace);
    context.set(Workspace.class, workspace);
    context.set(Reports.class, reports);
    context.set(Storage.class, storage);
    context.set(Guide.class, guide);
    context.set(Labs.class, new Labs(workspace, storage, guide));
    context.set(IEventLoopAdvisor.class, new FailureReporter());
  }

  @ProcessAdditions
  public void prepareWindow(
      MApplication application, IEventBroker events, Workspace workspace, Storage storage) {
    MWindow window = application.getChildren().getFirst();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setWidth(Math.min(screen.width, LARGEST_WINDOW.x));
    window.setHeight(Math.min(screen.height, LARGEST_WINDOW.y));
    window.setX(screen.x + (screen.width - window.getWidth()) / 2);
    window.setY(screen.y + (screen.height - window.getHeight()) / 2);
    events.subscribe(
        UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
        _ -> {
          IEclipseContext context = window.getContext();
          workspace.setViewer(view ->
              context
                  .get(EPartService.class)
                  .showPart(
                      (MPart) context.get(EModelService.class).find(view.id(), window),
                      EPartService.PartState.ACTIVATE));
          context.set(
              IWindowCloseHandler.class,
              _ -> {
                storage.afterSavingInstance(() ->
                    storage.afterSavingPipeline(() -> {
                      workspace.sessions.cancel();
                      Display.getCurrent().asyncExec(context.get(IWorkbench.class)::close);
                    }));
                return false;
              });
          loadPlugins(
              workspace,
              () ->
                  Optional.ofNullable(System.getProperty("packwright.ui.file"))
                      .map(Path::of)
                      .ifPresent(storage::open));
        });
  }

  /** The file to open may be in a plug-in's format, so it waits for them. */
  private static void loadPlugins(Workspace workspace, Runnable then) {
    PluginFolder plugins = workspace.plugins;
    String folder = System.getProperty("packwright.ui.plugins");
    plugins.onChange(workspace.components::fireLater);
    Background.run(
        () -> {
          var loaded = folder == null ? plugins.openDefault() : plugins.open(Path.of(folder));
          plugins.watch();
          return loaded;
        },
        _ -> then.run(),
        message -> {
          Dialogs.error("No plug-ins were loaded", message);
          then.run();
        });
  }
}
