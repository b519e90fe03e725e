package org.packwright.plugins.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.packwright.plugins.Plugin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What the subcommands of {@code plugin} share. */
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand PluginCommand product;
  @Spec CommandSpec spec;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "The plug-ins folder, in place of ~/.packwright/plugins.")
  @Nullable Path chosenFolder;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  List<Plugin> openFolder() {
    return chosenFolder == null ? product.folder.openDefault() : product.folder.open(chosenFolder);
  }

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  void printIndented(String text) {
    text.lines().forEach(line -> out().println("    " + line));
  }
}
