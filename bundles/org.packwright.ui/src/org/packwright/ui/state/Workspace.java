package org.packwright.ui.state;

import java.util.function.Consumer;
import org.packwright.api.component.Catalog;
import org.packwright.api.run.Engine;
import org.packwright.io.Importer;
import org.packwright.plugins.PluginFolder;
import org.packwright.teaching.lab.TeachingActions;
import org.packwright.workbench.NodeTab;
import org.packwright.workbench.WorkbenchView;

/** The services and documents of the one workbench window. Parts have it injected. */
public final class Workspace {
  public final Engine engine;
  public final Catalog catalog;
  public final Importer importer;
  public final PluginFolder plugins;
  public final UserPreferences preferences;
  public final Dialogs dialogs;
  public final InstanceDocument instance;
  public final PipelineDocument pipeline;
  public final Sessions sessions;

  /** Fires when components come or go. */
  public final ChangeSignal components = new ChangeSignal();

  public final Contributions<WorkbenchView> views = new Contributions<>(WorkbenchView.class);
  public final Contributions<NodeTab> nodeTabs = new Contributions<>(NodeTab.class);
  public final Contributions<TeachingActions> teaching = new Contributions<>(TeachingActions.class);

  private Consumer<String> viewer = _ -> {};

  public Workspace(
      Engine engine,
      Catalog catalog,
      Importer importer,
      PluginFolder plugins,
      UserPreferences preferences) {
    this.catalog = catalog;
    this.importer = importer;
    this.engine = engine;
    this.plugins = plugins;
    this.preferences = preferences;
    dialogs = new Dialogs(preferences);
    instance = new InstanceDocument(catalog);
    pipeline = new PipelineDocument(engine, instance);
    sessions = new Sessions(engine, instance, pipeline, this::show);
    catalog.watch(components::fireLater);
    components.listen(instance::validate);
  }

  /** Says how to bring a view to the front, once the window is there. */
  public void setViewer(Consumer<String> action) {
    viewer = action;
  }

  /** Brings a view to the front, if it is open in the perspective on show. */
  public void show(String view) {
    viewer.accept(view);
  }
}
