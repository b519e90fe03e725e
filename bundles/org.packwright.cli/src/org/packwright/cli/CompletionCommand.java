package org.packwright.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** {@code completion}: a script over the options of all commands. */
@Command(
    description = CompletionCommand.PURPOSE,
    footer = {
      "",
      "To use it, put this into ~/.bashrc or ~/.zshrc: source <(packwright completion)"
    })
final class CompletionCommand implements Callable<Integer> {
  static final String PURPOSE = "Print a completion script for bash and zsh.";

  private final Session session;

  CompletionCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    CommandLine root =
        new CommandLine(CommandSpec.create().name("packwright").mixinStandardHelpOptions(true));
    Subcommand.all(session)
        .forEach(command -> root.addSubcommand(command.name(), CommandLineMain.model(command)));
    session.terminal().out.print(AutoComplete.bash("packwright", root));
    return ExitStatus.OK;
  }
}
