package org.packwright.cli;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.data.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The service that the launcher calls with the arguments; it returns the exit status. */
@Component(service = ToIntFunction.class, property = "packwright.main=true")
public final class CommandLineMain implements ToIntFunction<String[]> {
  private static final int HELP_WIDTH = 100;

  private final BundleContext context;

  /** Called by the framework. */
  @Activate
  public CommandLineMain(BundleContext context) {
    this.context = context;
  }

  @Override
  public int applyAsInt(String[] arguments) {
    Terminal terminal = new Terminal();
    int status;
    try {
      status = dispatch(new Session(context, terminal), List.of(arguments));
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      status = failed(terminal, e);
    }
    if (terminal.out.checkError()) {
      terminal.complain("standard output cannot be written");
      return Math.max(status, ExitStatus.FAILED);
    }
    return status;
  }

  private int dispatch(Session session, List<String> arguments) {
    if (arguments.isEmpty()) {
      session.terminal().log(overview(session));
      return ExitStatus.BAD_INPUT;
    }
    String name = arguments.getFirst();
    if (name.equals("--version") || name.equals("-V")) {
      var version = context.getBundle().getVersion();
      session
          .terminal()
          .print(
              "Packwright %s.%s.%s"
                  .formatted(version.getMajor(), version.getMinor(), version.getMicro()));
      return ExitStatus.OK;
    }
    if (name.equals("help") && arguments.size() > 1) {
      return run(session, arguments.get(1), List.of("--help"));
    }
    if (List.of("help", "--help", "-h").contains(name)) {
      session.terminal().out.print(overview(session));
      return ExitStatus.OK;
    }
    return run(session, name, arguments.subList(1, arguments.size()));
  }

  private static String overview(Session session) {
    StringBuilder text = new StringBuilder("Usage: packwright COMMAND [OPTIONS]\n");
    text.append("Solves cutting and packing problems, and proves that nothing better exists.\n\n");
    for (Subcommand command : Subcommand.all(session)) {
      text.append("  %-12s%s\n".formatted(command.name(), command.description()));
    }
    return text
        + "\n'packwright COMMAND --help' lists a command's options; '--version' prints the release.\n";
  }

  private static int run(Session session, String name, List<String> arguments) {
    List<Subcommand> commands = Subcommand.all(session);
    for (Subcommand command : commands) {
      if (command.name().equals(name)) {
        return parser(command, session.terminal()).execute(arguments.toArray(String[]::new));
      }
    }
    throw new InputException(
        "there is no command \""
            + name
            + "\"; the commands are "
            + commands.stream().map(Subcommand::name).collect(Collectors.joining(", ")));
  }

  private static CommandLine parser(Subcommand command, Terminal terminal) {
    return model(command)
        .setCommandName("packwright " + command.name())
        .setOut(terminal.out)
        .setErr(terminal.err)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(28)
        .setParameterExceptionHandler((misuse, _) -> misused(terminal, misuse))
        .setExecutionExceptionHandler((failure, _, _) -> failed(terminal, failure));
  }

  /** A command's options, {@code --help} among them. */
  static CommandLine model(Subcommand command) {
    CommandLine parser = new CommandLine(command.maker().get());
    if (parser.getCommandSpec().findOption("--help") == null) {
      parser
          .getCommandSpec()
          .addOption(
              OptionSpec.builder("-h", "--help")
                  .usageHelp(true)
                  .description("Show this help.")
                  .build());
    }
    return parser;
  }

  private static int misused(Terminal terminal, ParameterException misuse) {
    terminal.complain(String.valueOf(misuse.getMessage()));
    UnmatchedArgumentException.printSuggestions(misuse, terminal.err);
    terminal.log("See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  private static int failed(Terminal terminal, Throwable failure) {
    // picocli wraps errors, though not exceptions.
    Throwable cause =
        failure instanceof CommandLine.ExecutionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    terminal.complain(terminal.explain(cause));
    return ExitStatus.of(cause);
  }
}
