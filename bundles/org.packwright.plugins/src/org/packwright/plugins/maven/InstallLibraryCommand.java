package org.packwright.plugins.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.data.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code install-library}: makes this Packwright a dependency that Maven and Gradle can find. */
@Component(
    property = {
      "packwright.command=install-library",
      "packwright.description=" + InstallLibraryCommand.DESCRIPTION
    })
@Command(description = InstallLibraryCommand.DESCRIPTION)
@SuppressWarnings("NullAway.Init")
public final class InstallLibraryCommand implements Callable<Integer> {
  static final String DESCRIPTION = "Put Packwright into your local Maven repository.";

  @Spec private CommandSpec spec;

  @Option(
      names = "--repository",
      paramLabel = "DIR",
      description = "The repository's folder, in place of ~/.m2/repository.")
  private Path repository = Path.of(System.getProperty("user.home"), ".m2", "repository");

  private final BundleContext context;

  /** Called by the framework. */
  @Activate
  public InstallLibraryCommand(BundleContext context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    String home = context.getProperty("packwright.home");
    if (home == null) {
      throw new InputException("this needs an installation, and packwright.home is not set");
    }
    try {
      for (String coordinates : new MavenArtifacts(context, Path.of(home)).writeTo(repository)) {
        spec.commandLine().getOut().println("Installed " + coordinates + " in " + repository);
      }
    } catch (IOException e) {
      throw new InputException("the library cannot be installed in " + repository + ": " + e);
    }
    return 0;
  }
}
