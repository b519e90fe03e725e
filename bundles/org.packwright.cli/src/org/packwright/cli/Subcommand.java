package org.packwright.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/**
 * A command by its name. Its object, which picocli reads by reflection, is made only if it runs.
 *
 * <p>Other bundles add commands as services of type {@link Callable} with the properties {@code
 * packwright.command} and {@code packwright.description}.
 */
record Subcommand(String name, String description, Supplier<Object> maker) {
  static List<Subcommand> all(Session session) {
    List<Subcommand> all = new ArrayList<>();
    all.add(new Subcommand("solve", SolveCommand.PURPOSE, () -> new SolveCommand(session)));
    all.add(new Subcommand("verify", VerifyCommand.PURPOSE, () -> new VerifyCommand(session)));
    all.add(new Subcommand("convert", ConvertCommand.PURPOSE, () -> new ConvertCommand(session)));
    all.add(
        new Subcommand("generate", GenerateCommand.PURPOSE, () -> new GenerateCommand(session)));
    all.add(
        new Subcommand(
            "components", ComponentsCommand.PURPOSE, () -> new ComponentsCommand(session)));
    all.add(new Subcommand("ui", UiCommand.PURPOSE, () -> new UiCommand()));
    all.addAll(contributed(session.context()));
    all.add(
        new Subcommand(
            "completion", CompletionCommand.PURPOSE, () -> new CompletionCommand(session)));
    all.add(new Subcommand("warm-up", WarmUpCommand.PURPOSE, () -> new WarmUpCommand()));
    return all;
  }

  private static List<Subcommand> contributed(BundleContext context) {
    try {
      return context.getServiceReferences(Callable.class, "(packwright.command=*)").stream()
          .map(reference ->
              new Subcommand(
                  String.valueOf(reference.getProperty("packwright.command")),
                  Objects.toString(reference.getProperty("packwright.description"), ""),
                  () -> context.getService(reference)))
          .sorted(Comparator.comparing(Subcommand::name))
          .toList();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
