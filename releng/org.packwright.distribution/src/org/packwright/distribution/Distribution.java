package org.packwright.distribution;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes an archive for each platform, and a zip of the p2 repository. */
public final class Distribution {
  private final Path checkout;
  private final Path repository;
  private final List<BundleJar> bundles;
  private final Notices notices;

  private Distribution(Path checkout, Path repository) throws IOException {
    this.checkout = checkout;
    this.repository = repository;
    bundles = BundleJar.allIn(repository.resolve("plugins"));
    notices = new Notices(checkout);
  }

  /**
   * The arguments are the checkout, the product's repository, the output folder and the version.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Distribution distribution = new Distribution(Path.of(arguments[0]), Path.of(arguments[1]));
    Path output = Files.createDirectories(Path.of(arguments[2]));
    String name = "packwright-" + arguments[3];
    byte[] completion = distribution.completion();
    for (Platform platform : Platform.ALL) {
      Archive archive = distribution.installation(platform, name);
      archive.add("completion/packwright.bash", completion);
      archive.write(output.resolve(name + "-" + platform.suffix()));
    }
    distribution.p2Repository().write(output.resolve(name + "-p2.zip"));
  }

  private Archive installation(Platform platform, String name) throws IOException {
    Archive archive = new Archive(name + "/");
    List<BundleJar> shipped = bundles.stream().filter(bundle -> bundle.runsOn(platform)).toList();
    for (BundleJar bundle : shipped) {
      archive.add("plugins/" + bundle.file().getFileName(), bundle.file());
    }
    for (String script : platform.scripts()) {
      String text = Files.readString(checkout.resolve("releng/launch").resolve(script));
      archive.add(script, text.replaceAll("\\R", script.endsWith(".cmd") ? "\r\n" : "\n"));
    }
    archive.addFolder("features/", repository.resolve("features"));
    archive.addFolder("examples/", checkout.resolve("examples"));
    archive.addFolder("docs/", checkout.resolve("docs"));
    archive.add("README.md", checkout.resolve("README.md"));
    notices.addTo(archive, shipped);
    return archive;
  }

  private Archive p2Repository() throws IOException {
    Archive archive = new Archive("");
    archive.addFolder("", repository);
    notices.addTo(archive, bundles);
    return archive;
  }

  /** What {@code packwright completion} prints. */
  private byte[] completion() throws IOException, InterruptedException {
    String classPath =
        bundles.stream()
            .filter(bundle ->
                Set.of("org.packwright.launcher", "org.eclipse.osgi").contains(bundle.id()))
            .map(bundle -> bundle.file().toString())
            .collect(Collectors.joining(File.pathSeparator));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-Dpackwright.home=" + repository,
                "-cp",
                classPath,
                "org.packwright.launcher.Main",
                "completion")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    byte[] script = process.getInputStream().readAllBytes();
    if (process.waitFor() != 0) {
      throw new IOException("packwright completion ended with status " + process.exitValue());
    }
    return script;
  }
}
