package org.packwright.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Settings;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Generator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code generate}: runs a {@link Generator}. */
@Command(description = GenerateCommand.PURPOSE, abbreviateSynopsis = true, sortOptions = false)
final class GenerateCommand implements Callable<Integer> {
  static final String PURPOSE = "Make a random instance, the same for the same seed.";

  @Parameters(
      arity = "0..1",
      paramLabel = "GENERATOR",
      description = "Its id. Without one, the generators and their parameters are listed.")
  private @Nullable String id;

  @Option(
      names = "--set",
      paramLabel = "PARAMETER=VALUE",
      order = 1,
      description = "Set one of the generator's parameters.")
  private Map<String, String> values = new LinkedHashMap<>();

  @Option(names = "--seed", paramLabel = "N", order = 2, description = "Default: 0.")
  private long seed;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 3,
      description = "The file to write. Default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      order = 4,
      description = "The format to write. Default: by the file's ending, or json.")
  private @Nullable String format;

  @Mixin private PluginOption plugins = new PluginOption();

  private final Session session;

  GenerateCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    plugins.load(session);
    if (id == null) {
      return listGenerators();
    }
    Generator generator = session.component(Generator.class, "generator", id);
    Settings settings = Settings.DEFAULTS;
    for (var value : values.entrySet()) {
      // As in solve, the parameter may carry its component's id.
      String name = value.getKey();
      settings =
          settings.with(
              name.startsWith(id + ".") ? name.substring(id.length() + 1) : name, value.getValue());
    }
    settings.check(id, generator.descriptor().parameters());
    Instances.write(session, generator.generate(settings, seed), out, format);
    return ExitStatus.OK;
  }

  private int listGenerators() {
    if (out != null || format != null || !values.isEmpty()) {
      throw new InputException("name a generator: " + session.ids(Generator.class));
    }
    ComponentListing.of(session)
        .only(List.of(Kind.GENERATOR))
        .text()
        .forEach(session.terminal()::print);
    return ExitStatus.OK;
  }
}
