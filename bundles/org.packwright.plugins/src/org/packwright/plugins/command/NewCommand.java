package org.packwright.plugins.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Kind;
import org.packwright.api.data.InputException;
import org.packwright.plugins.maven.MavenArtifacts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a working plug-in to start from. */
@Command(
    name = "new",
    description = "Write a working one-file plug-in, or a Maven project with a test.")
@SuppressWarnings("NullAway.Init")
final class NewCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description =
          "variant, format, generator, preset, solver, bound, heuristic, pricer, stabilizer, cuts, reduction, branching, selection, search, lp or mip.")
  private String kindId;

  @Parameters(index = "1", paramLabel = "NAME", description = "Such as my-rule or MyRule.")
  private String name;

  @Option(names = "--maven", description = "Write a Maven project into a new folder NAME.")
  private boolean maven;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where to write. By default a one-file plug-in goes into the plug-ins folder, and a project into the current one.")
  private @Nullable Path target;

  @Override
  public Integer call() {
    Scaffold scaffold = Scaffold.of(Kind.of(kindId), name);
    if (product.catalog.entries().stream()
        .anyMatch(entry -> entry.kind() == scaffold.kind() && entry.id().equals(scaffold.id()))) {
      throw new InputException(
          "Packwright has a " + kindId + " " + scaffold.id() + " already; choose another name");
    }
    if (maven) {
      writeProject(scaffold);
    } else {
      writeOneFile(scaffold);
    }
    return 0;
  }

  private void writeOneFile(Scaffold scaffold) {
    Path folder =
        target != null ? target : chosenFolder != null ? chosenFolder : product.folder.folder();
    Path file = folder.resolve(scaffold.className() + ".java");
    write(file, scaffold.source());
    String where = target == null && chosenFolder == null ? "" : " --plugins " + quoted(folder);
    out().println("Wrote " + file);
    out().println("Check it:  packwright plugin check " + scaffold.id() + where);
    out().println("Use it:    packwright " + scaffold.use() + where);
  }

  private void writeProject(Scaffold scaffold) {
    Path project = target == null ? Path.of(scaffold.id()) : target.resolve(scaffold.id());
    refuseExisting(project);
    scaffold
        .project(MavenArtifacts.version(product.context.getBundle()))
        .forEach((path, text) -> write(project.resolve(path), text));
    String where = " --plugins " + quoted(project.resolve("target"));
    out().println("Wrote " + project);
    out().println("Once, so that Maven finds Packwright:  packwright install-library");
    out()
        .println(
            "Build and test it, with JAVA_HOME at a JDK 25:  mvn -f "
                + quoted(project)
                + " package");
    out().println("Use it:  packwright " + scaffold.use() + where);
  }

  private static void write(Path file, String text) {
    refuseExisting(file);
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new InputException(file + " cannot be written: " + e);
    }
  }

  private static void refuseExisting(Path place) {
    if (Files.exists(place)) {
      throw new InputException(place + " exists already; choose another name, or move it away");
    }
  }

  private static String quoted(Path path) {
    return path.toString().contains(" ") ? "\"" + path + "\"" : path.toString();
  }
}
