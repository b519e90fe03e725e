package org.packwright.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.InputException;
import org.packwright.plugins.Plugin;
import org.packwright.plugins.PluginFolder;
import picocli.CommandLine.Option;

/** {@code --plugins}, for every command that uses components. */
final class PluginOption {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 90,
      description = "Load the plug-ins in this folder, not those in ~/.packwright/plugins.")
  private @Nullable Path folder;

  boolean isGiven() {
    return folder != null;
  }

  /** Loads the folder, and tells of the plug-ins that have a fault. */
  void load(Session session) {
    // By name, since the package is optional: the core feature runs without the plug-in tools.
    if (session.context().getServiceReference("org.packwright.plugins.PluginFolder") == null) {
      if (folder != null) {
        throw new InputException(
            "--plugins needs the bundle org.packwright.plugins, which is not installed");
      }
      return;
    }
    PluginFolder plugins = session.service(PluginFolder.class);
    for (Plugin plugin : folder == null ? plugins.openDefault() : plugins.open(folder)) {
      if (!plugin.explanation().isEmpty()) {
        session.terminal().complain(plugin.name() + ": " + plugin.explanation());
      }
    }
  }
}
