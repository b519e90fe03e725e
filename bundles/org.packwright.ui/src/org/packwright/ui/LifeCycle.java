package org.packwright.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.CommandManager;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MToolItem;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.io.Importer;
import org.packwright.plugins.PluginFolder;
import org.packwright.ui.campaign.Campaigns;
import org.packwright.ui.files.FileActions;
import org.packwright.ui.files.RunFiles;
import org.packwright.ui.layout.PublicWorkbench;
import org.packwright.ui.layout.WindowLayout;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.InstanceDocument;
import org.packwright.ui.state.UserPreferences;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Ui;
import org.packwright.workbench.Workbench;

/** Sets the workbench up. The launcher passes its arguments as system properties. */
public final class LifeCycle {
  @PostContextCreate
  public void createWorkspace(
      IEclipseContext context,
      Engine engine,
      Catalog catalog,
      Importer importer,
      PluginFolder plugins) {
    UserPreferences preferences = new UserPreferences("org.packwright.ui");
    Optional.ofNullable(System.getProperty("packwright.preferences"))
        .map(Path::of)
        .ifPresent(preferences::adoptFrom);
    context.set(Appearance.class, new Appearance(context, preferences));
    context.set(Workspace.class, new Workspace(engine, catalog, importer, plugins, preferences));
    context.set(IEventLoopAdvisor.class, new FailureReporter());
  }

  @ProcessAdditions
  public void prepareWindow(
      MApplication application, EModelService models, IEventBroker events, Workspace workspace) {
    IEclipseContext context = application.getContext();
    MWindow window = application.getChildren().getFirst();
    WindowLayout layout = new WindowLayout(window, models, workspace);
    Campaigns campaigns = new Campaigns(workspace, layout);
    FileActions files = new FileActions(workspace, layout, campaigns);

    context.set(WindowLayout.class, layout);
    context.set(Campaigns.class, campaigns);
    context.set(FileActions.class, files);
    context.set(RunFiles.class, new RunFiles(workspace));
    context.set(Workbench.class, new PublicWorkbench(workspace, files));
    events.subscribe(
        UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
        _ -> {
          workspace.setViewer(layout::reveal);
          layout.followContributions();
          followState(window, models, events, workspace);
          commitFieldsBeforeCommands(context.get(CommandManager.class));
          window
              .getContext()
              .set(
                  IWindowCloseHandler.class,
                  _ -> {
                    files.afterSavingInstance(() ->
                        files.afterSavingPipeline(() ->
                            campaigns.afterEnding(() ->
                                workspace.sessions.afterEndingRun(() -> {
                                  layout.remember();
                                  Display.getCurrent()
                                      .asyncExec(context.get(IWorkbench.class)::close);
                                }))));
                    return false;
                  });
          loadPlugins(
              workspace,
              () ->
                  Optional.ofNullable(System.getProperty("packwright.ui.file"))
                      .map(Path::of)
                      .ifPresent(files::open));
        });
  }

  /** Keeps the title and the tool bar up to date. */
  private static void followState(
      MWindow window, EModelService models, IEventBroker events, Workspace workspace) {
    InstanceDocument document = workspace.instance;
    MToolItem solve =
        models.findElements(window, "org.packwright.ui.tool.solve", MToolItem.class).getFirst();
    workspace.sessions.changed.bind(
        (Shell) window.getWidget(),
        () -> {
          String title =
              document
                      .file()
                      .map(file -> String.valueOf(file.getFileName()))
                      .or(() -> document.get().map(Instance::name))
                      .map(name -> (document.dirty() ? "*" : "") + name + " – ")
                      .orElse("")
                  + "Packwright";
          if (!title.equals(window.getLabel())) {
            window.setLabel(title);
          }
          String word = workspace.sessions.paused() ? "Resume" : "Solve";
          if (!word.equals(solve.getLabel())) {
            solve.setLabel(word);
            Ui.descendants((Shell) window.getWidget())
                .filter(ToolBar.class::isInstance)
                .findFirst()
                .ifPresent(Control::requestLayout);
          }
          events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
        });
  }

  /**
   * Keys and tool items leave the focus where it is, so a field in work is first told to commit.
   */
  private static void commitFieldsBeforeCommands(CommandManager commands) {
    commands.addExecutionListener(
        new IExecutionListener() {
          @Override
          public void preExecute(String command, ExecutionEvent event) {
            if (Display.getCurrent().getFocusControl() instanceof Text field) {
              field.notifyListeners(SWT.FocusOut, null);
            }
          }

          @Override
          public void notHandled(String command, NotHandledException exception) {}

          @Override
          public void postExecuteFailure(
              String command, org.eclipse.core.commands.ExecutionException exception) {}

          @Override
          public void postExecuteSuccess(String command, Object result) {}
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
