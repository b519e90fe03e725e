package org.packwright.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes the third-party notices of some bundles, from {@code third-party.txt} and their jars. */
final class Notices {
  private static final String MODULE = "releng/org.packwright.distribution/";
  private static final String NATIVE_TEXTS =
      "bundles/org.packwright.backend.natives/fragment/licences";
  private static final String INTRODUCTION =
      """
      # Third-party notices

      Packwright is under the Apache License 2.0, in LICENSE. The libraries below come with it, each
      under its own licence. Those named wrapped.* and org.apache.batik.* have been given an OSGi
      manifest; their code is unchanged.
      """;

  private record Library(
      String name, String ids, String licence, String source, List<String> texts) {
    static Library parse(String line) {
      List<String> fields = List.of(line.split(" \\| "));
      List<String> texts = fields.size() > 4 ? List.of(fields.get(4).split(" ")) : List.of();
      return new Library(fields.get(0), fields.get(1), fields.get(2), fields.get(3), texts);
    }

    boolean covers(BundleJar bundle) {
      return bundle.id().matches(ids);
    }
  }

  private final Path checkout;
  private final List<Library> libraries;

  Notices(Path checkout) throws IOException {
    this.checkout = checkout;
    libraries =
        Files.readAllLines(checkout.resolve(MODULE + "third-party.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(Library::parse)
            .toList();
  }

  void addTo(Archive archive, List<BundleJar> bundles, String further) throws IOException {
    bundles.forEach(this::requireNotice);
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Library library : libraries) {
      List<BundleJar> covered = bundles.stream().filter(library::covers).toList();
      if (covered.isEmpty()) {
        continue;
      }
      page.append(
          "\n## %s\n\nLicence: %s\n\nSource: %s\n\n"
              .formatted(library.name(), library.licence(), library.source()));
      for (String text : library.texts()) {
        archive.add("licences/" + text, committedText(text));
        page.append("- [%s](licences/%s)\n".formatted(text, text));
      }
      for (BundleJar bundle : covered) {
        page.append("- `%s` %s".formatted(bundle.id(), bundle.version()));
        for (var file : bundle.licenceFiles().entrySet()) {
          String path = "licences/" + bundle.id() + "/" + file.getKey();
          archive.add(path, file.getValue());
          page.append(", [%s](%s)".formatted(file.getKey(), path));
        }
        page.append('\n');
      }
    }
    archive.add("THIRD-PARTY-NOTICES.md", page + further);
    archive.add("LICENSE", checkout.resolve("LICENSE"));
  }

  private void requireNotice(BundleJar bundle) {
    if (!bundle.id().startsWith("org.packwright.")
        && libraries.stream().noneMatch(library -> library.covers(bundle))) {
      throw new IllegalStateException(
          "the bundle "
              + bundle.id()
              + " has no notice; add a line to "
              + MODULE
              + "third-party.txt");
    }
  }

  private Path committedText(String name) {
    Path text = checkout.resolve(MODULE + "licences").resolve(name);
    return Files.exists(text) ? text : checkout.resolve(NATIVE_TEXTS).resolve(name);
  }
}
