package org.packwright.ui.state;

import java.util.function.Consumer;
import org.packwright.api.component.Catalog;
import org.packwright.api.run.Engine;
import org.packwright.io.Importer;
import org.packwright.plugins.PluginFolder;

/** The services and documents of the one workbench window. Parts have it injected. */
public final class Workspace {
  public final Engine engine;
  public final Catalog catalog;
  public final Importer importer;
  public final PluginFolder plugins;
  public final Preferences preferences;
  public final Dialogs dialogs;
  public final InstanceDocument instance;
  public final PipelineDocument pipeline;
  public final Sessions sessions;

  /** Fires when components come or go. */
  public final Signal components = new Signal();

  private Consumer<View> viewer = _ -> {};

  public Workspace(
      Engine engine,
      Catalog catalog,
      Importer importer,
      PluginFolder plugins,
      Preferences preferences) {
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
  public void setViewer(Consumer<View> action) {
    viewer = action;
  }

  public void show(View view) {
    viewer.accept(view);
  }
}
