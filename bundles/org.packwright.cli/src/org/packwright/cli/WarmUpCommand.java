package org.packwright.cli;

import java.util.concurrent.Callable;
import org.packwright.api.data.InputException;
import picocli.CommandLine.Command;

/** The help for {@code warm-up}. The launch script runs it, outside the framework. */
@Command(
    description = WarmUpCommand.PURPOSE,
    footer = {
      "",
      "It writes the folder startup into the installation. Run it once after unpacking an archive"
          + " without a Java runtime, and again when you change your Java."
    })
final class WarmUpCommand implements Callable<Integer> {
  static final String PURPOSE = "Prepare this installation to start faster.";

  @Override
  public Integer call() {
    throw new InputException("only the launch script of Linux and macOS has a start-up cache");
  }
}
