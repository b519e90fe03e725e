package org.packwright.plugins.command;

import java.util.List;
import org.packwright.plugins.Plugin;
import picocli.CommandLine.Command;

/** Shows the plug-ins folder. */
@Command(
    name = "list",
    description = "List the folder's plug-ins with their state and their faults.")
final class ListCommand extends Subcommand {
  @Override
  public Integer call() {
    List<Plugin> plugins = openFolder();
    out()
        .println(
            (plugins.isEmpty() ? "There are no plug-ins in " : "Plug-ins in ")
                + product.folder.folder());
    for (Plugin plugin : plugins) {
      out().println(plugin.name() + ": " + plugin.state().id());
      plugin.components().forEach(this::printIndented);
      printIndented(plugin.explanation());
    }
    return 0;
  }
}
