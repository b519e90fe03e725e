package org.packwright.plugins.command;

import java.util.concurrent.Callable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Engine;
import org.packwright.api.variant.InstanceReader;
import org.packwright.plugins.PluginFolder;
import picocli.CommandLine.Command;

/** Holds the services for its subcommands. */
@Component(
    property = {"packwright.command=plugin", "packwright.description=" + PluginCommand.DESCRIPTION})
@Command(
    name = "plugin",
    synopsisSubcommandLabel = "COMMAND",
    description = PluginCommand.DESCRIPTION,
    subcommands = {NewCommand.class, CheckCommand.class, ListCommand.class, PackCommand.class})
public final class PluginCommand implements Callable<Integer> {
  static final String DESCRIPTION = "Write, check, list and pack plug-ins.";

  final PluginFolder folder;
  final Engine engine;
  final Catalog catalog;
  final InstanceReader reader;
  final BundleContext context;

  /** Takes the services. */
  @Activate
  public PluginCommand(
      @Reference PluginFolder folder,
      @Reference Engine engine,
      @Reference Catalog catalog,
      @Reference InstanceReader reader,
      BundleContext context) {
    this.folder = folder;
    this.engine = engine;
    this.catalog = catalog;
    this.reader = reader;
    this.context = context;
  }

  @Override
  public Integer call() {
    throw new InputException(
        "say what to do: plugin new, plugin check, plugin list or plugin pack");
  }
}
