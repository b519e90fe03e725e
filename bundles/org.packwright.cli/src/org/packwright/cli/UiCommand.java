package org.packwright.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The help for {@code ui}. The launch script starts the workbench itself, with other bundles. */
@Command(description = UiCommand.PURPOSE, abbreviateSynopsis = true, sortOptions = false)
final class UiCommand implements Callable<Integer> {
  static final String PURPOSE = "Open the workbench.";

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An instance or a run record to open.")
  @Nullable Path file;

  @Mixin PluginOption plugins = new PluginOption();

  @Override
  public Integer call() {
    throw new InputException("the workbench is started by the launch script: packwright ui [FILE]");
  }
}
