package org.packwright.plugins.command;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Builds a bundle without a build tool. */
@Command(name = "pack", description = "Compile Java sources into one bundle.")
@SuppressWarnings("NullAway.Init")
final class PackCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "A .java file, or a folder of them.")
  private List<Path> sources;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "JAR",
      description = "The bundle to write; it takes the file's name.")
  private Path jar;

  @Override
  public Integer call() {
    if (chosenFolder != null) {
      openFolder();
    }
    product.folder.pack(sources, jar);
    out().println("Wrote " + jar);
    return 0;
  }
}
