package org.packwright.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code convert}: from any format to any that can be written. */
@Command(description = ConvertCommand.PURPOSE, abbreviateSynopsis = true, sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
  static final String PURPOSE = "Write an instance in another format, and say what that loses.";

  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "An instance in any format; - is standard input.")
  private Path source = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUTPUT",
      description =
          "The file to write, numbered if there are several instances. Default: standard output.")
  private @Nullable Path target;

  @Option(names = "--out", paramLabel = "FILE", order = 1, description = "The same as OUTPUT.")
  private @Nullable Path out;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      order = 2,
      description = "The format to write. Default: by the ending of OUTPUT, or json.")
  private @Nullable String format;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private PluginOption plugins = new PluginOption();

  private final Session session;

  ConvertCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    if (target != null && out != null) {
      throw new InputException("give either OUTPUT or --out, not both");
    }
    Path output = target == null ? out : target;
    plugins.load(session);
    List<Instance> instances = input.read(session, source);
    instances.forEach(instance -> Instances.validated(session, instance, source));
    if (instances.size() > 1 && output == null && format != null && !format.equals("json")) {
      throw new InputException(
          "the input holds " + instances.size() + " instances; name an OUTPUT to be numbered");
    }
    for (int i = 0; i < instances.size(); i++) {
      Path file = output == null || instances.size() == 1 ? output : numbered(output, i + 1);
      if (file != null) {
        input.protect(List.of(source), file);
      }
      Instances.write(session, instances.get(i), file, format);
    }
    return ExitStatus.OK;
  }

  private static Path numbered(Path file, int number) {
    String name = String.valueOf(file.getFileName());
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    return file.resolveSibling(name.substring(0, dot) + "-" + number + name.substring(dot));
  }
}
