package org.packwright.acceptance;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import java.io.InputStream;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.reflect.AccessFlag;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public types of some jars, as bnd's baselining sees them. */
final class PublicApi {
  private static final Pattern PUBLIC =
      Pattern.compile(
          "org/packwright/(api/\\w+/[^/]+|testkit/[^/]+|workbench/[^/]+|launcher/Packwright)\\.class");

  private final Tree tree;

  /** The components of each record; one more breaks record patterns, which bnd does not see. */
  private final Map<String, List<String>> records;

  private PublicApi(Tree tree, Map<String, List<String>> records) {
    this.tree = tree;
    this.records = records;
  }

  static PublicApi of(List<Path> files) throws Exception {
    List<Jar> sources = new ArrayList<>();
    try (Jar merged = new Jar("api")) {
      for (Path file : files) {
        sources.add(new Jar(file.toFile()));
        sources
            .getLast()
            .getResources()
            .forEach((name, resource) -> {
              if (PUBLIC.matcher(name).matches()) {
                merged.putResource(name, resource);
              }
            });
      }
      Manifest manifest = new Manifest();
      manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
      manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
      manifest
          .getMainAttributes()
          .putValue(
              "Export-Package",
              merged.getResources().keySet().stream()
                  .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
                  .distinct()
                  .collect(Collectors.joining(",")));
      merged.setManifest(manifest);
      return new PublicApi(new DiffPluginImpl().tree(merged).get("<api>"), recordsOf(merged));
    } finally {
      sources.forEach(Jar::close);
    }
  }

  private static Map<String, List<String>> recordsOf(Jar jar) throws Exception {
    Map<String, List<String>> records = new TreeMap<>();
    for (String name : jar.getResources().keySet()) {
      try (InputStream bytes = jar.getResource(name).openInputStream()) {
        ClassModel type = ClassFile.of().parse(bytes.readAllBytes());
        if (type.flags().has(AccessFlag.PUBLIC)) {
          type.findAttribute(Attributes.record())
              .ifPresent(record ->
                  records.put(
                      name,
                      record.components().stream()
                          .map(part -> part.name().stringValue())
                          .toList()));
        }
      }
    }
    return records;
  }

  /** The changes since a release that could break a program written against it. */
  List<String> breaksOf(PublicApi released) {
    return Stream.concat(
            breaks(tree.diff(released.tree), ""),
            released.records.keySet().stream()
                .filter(name -> !released.records.get(name).equals(records.get(name)))
                .map(name -> name + " has other components"))
        .toList();
  }

  /** The packages that have gained something since a release. */
  List<String> packagesGrownSince(PublicApi released) {
    return tree.diff(released.tree).getChildren().stream()
        .filter(diff -> diff.getDelta() == Delta.MINOR)
        .map(Diff::getName)
        .toList();
  }

  private static Stream<String> breaks(Diff diff, String path) {
    if (diff.getDelta() == Delta.REMOVED) {
      return Stream.of(path + " lost " + diff.getName());
    }
    if (diff.getDelta() != Delta.MAJOR) {
      return Stream.empty();
    }
    String place =
        diff.getType() == Type.API || diff.getType() == Type.PACKAGE
            ? ""
            : (path + " " + diff.getName()).strip();
    List<String> causes =
        diff.getChildren().stream().flatMap(child -> breaks(child, place)).toList();
    if (!causes.isEmpty()) {
      return causes.stream();
    }
    return Stream.of(
        place
            + " gained "
            + diff.getChildren().stream()
                .filter(child -> child.getDelta() == Delta.ADDED)
                .map(Diff::getName)
                .collect(Collectors.joining(", ")));
  }
}
