package org.packwright.distribution;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Makes an archive for each platform, and zips of the p2 and Maven repositories. */
public final class Distribution {
  private final Path checkout;
  private final Path repository;
  private final Path staging;
  private final List<BundleJar> bundles;
  private final Notices notices;

  private Distribution(Path checkout, Path repository, Path staging) throws IOException {
    this.checkout = checkout;
    this.repository = repository;
    this.staging = staging;
    bundles = BundleJar.allIn(repository.resolve("plugins"));
    notices = new Notices(checkout);
  }

  /** The arguments are the checkout, the product's repository, the build folder and the version. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path staging = emptied(Path.of(arguments[2], "staging"));
    Path output = emptied(Path.of(arguments[2], "archives"));
    new Distribution(Path.of(arguments[0]), Path.of(arguments[1]), staging)
        .writeAll(output, "packwright-" + arguments[3]);
  }

  private static Path emptied(Path folder) throws IOException {
    PathUtils.cleanDirectory(Files.createDirectories(folder));
    return folder;
  }

  private void writeAll(Path output, String name) throws IOException, InterruptedException {
    Archive p2 = new Archive("");
    p2.addFolder("", repository);
    notices.addTo(p2, bundles, "");
    p2.write(output.resolve(name + "-p2.zip"));
    Path everyPlatform = p2.unpack(staging.resolve("p2"));

    packwright(everyPlatform, "install-library", "--repository=" + staging.resolve("maven"));
    Archive maven = new Archive("");
    maven.addFolder("", staging.resolve("maven"));
    maven.write(output.resolve(name + "-maven.zip"));

    byte[] completion = packwright(everyPlatform, "completion");
    for (Platform platform : Platform.ALL) {
      Archive archive = installation(platform, name);
      archive.add("completion/packwright.bash", completion);
      if (platform.isBuildingLinux()) {
        addRuntimeAndCache(archive);
      }
      archive.write(output.resolve(name + "-" + platform.suffix()));
    }
  }

  private Archive installation(Platform platform, String name) throws IOException {
    Archive archive = new Archive(name + "/");
    StringBuilder features = new StringBuilder();
    try (Stream<Path> files = Files.list(repository.resolve("features"))) {
      for (Path feature : files.toList()) {
        if (platform.hasWorkbench() || !feature.getFileName().toString().contains(".workbench.")) {
          archive.add("features/" + feature.getFileName(), feature);
          try (FileSystem jar = FileSystems.newFileSystem(feature)) {
            features.append(Files.readString(jar.getPath("feature.xml")));
          }
        }
      }
    }
    List<BundleJar> shipped =
        bundles.stream()
            .filter(bundle -> bundle.runsOn(platform))
            .filter(bundle -> features.indexOf("id=\"" + bundle.id() + "\"") >= 0)
            .toList();
    for (BundleJar bundle : shipped) {
      archive.add("plugins/" + bundle.file().getFileName(), bundle.file());
    }
    for (String script : platform.scripts()) {
      String text = Files.readString(checkout.resolve("releng/launch").resolve(script));
      archive.add(script, text.replaceAll("\\R", script.endsWith(".cmd") ? "\r\n" : "\n"));
    }
    for (String folder : List.of("examples", "docs", "python")) {
      archive.addFolder(folder + "/", checkout.resolve(folder));
    }
    for (String page : List.of("README.md", "CONTRIBUTING.md")) {
      archive.add(page, checkout.resolve(page));
    }
    addJavadoc(archive);
    notices.addTo(archive, shipped, platform.isBuildingLinux() ? JavaRuntime.NOTICE : "");
    return archive;
  }

  /** The bundle has its own copy of the manual; in an archive, the Javadoc lies within it. */
  private void addJavadoc(Archive archive) throws IOException {
    Path bundle =
        bundles.stream()
            .filter(each -> each.id().equals("org.packwright.doc"))
            .findFirst()
            .orElseThrow()
            .file();
    try (FileSystem jar = FileSystems.newFileSystem(bundle);
        Stream<Path> files = Files.walk(jar.getPath(""))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (file.toString().equals("index.html")) {
          String overview = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
          archive.add("docs/api/" + file, overview.replace("href=\"manual/", "href=\"../"));
        } else if (!file.startsWith("manual") && !file.startsWith("META-INF")) {
          archive.add("docs/api/" + file, file);
        }
      }
    }
  }

  /** The acceptance tests run the installation that this leaves in the staging folder. */
  private void addRuntimeAndCache(Archive archive) throws IOException, InterruptedException {
    Path home = archive.unpack(staging.resolve("installation"));
    JavaRuntime.make(home.resolve("runtime"));
    packwright(home, "warm-up");
    archive.addExactly("runtime/", home.resolve("runtime"));
    archive.addExactly("startup/", home.resolve("startup"));
  }

  private byte[] packwright(Path home, Object... arguments)
      throws IOException, InterruptedException {
    return Tool.run(
        Map.of("PACKWRIGHT_HOME", home.toString(), "JAVA_HOME", System.getProperty("java.home")),
        checkout.resolve("releng/launch/packwright"),
        arguments);
  }
}
