package org.packwright.plugins.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.InputException;
import org.packwright.plugins.Plugin;

/**
 * The components that {@code plugin check} was asked about. Files from elsewhere are loaded from a
 * temporary folder, so that checking installs nothing.
 */
final class Selection implements AutoCloseable {
  private final PluginCommand product;
  private final Set<Catalog.Entry> components = new LinkedHashSet<>();
  private final Set<Plugin> faulty = new LinkedHashSet<>();
  private @Nullable Path temporary;

  Selection(PluginCommand product) {
    this.product = product;
  }

  void choose(List<String> words, boolean all) throws IOException {
    List<Path> files = words.stream().filter(Selection::isFile).map(Path::of).toList();
    if (!files.isEmpty()) {
      loadWith(files);
    }
    for (Plugin plugin : product.folder.plugins()) {
      if (all || words.isEmpty() || files.stream().anyMatch(file -> file.endsWith(plugin.name()))) {
        add(plugin);
      }
    }
    words.stream().filter(word -> !isFile(word)).forEach(this::addNamed);
    if (all) {
      components.addAll(product.catalog.entries());
    }
    if (components.isEmpty() && faulty.isEmpty()) {
      throw new InputException(
          files.isEmpty()
              ? "there are no plug-ins with components in "
                  + product.folder.folder()
                  + "; name a file or a component, or use --all"
              : "there are no components in " + String.join(", ", words));
    }
  }

  List<Catalog.Entry> components() {
    return List.copyOf(components);
  }

  /** The plug-ins that did not load, or whose components are not to be seen. */
  Set<Plugin> faulty() {
    return faulty;
  }

  private static boolean isFile(String word) {
    return word.toLowerCase(Locale.ROOT).matches(".*\\.(java|jar)");
  }

  /** The folder's other plug-ins come along, as the files may need them, unless they are rivals. */
  private void loadWith(List<Path> files) throws IOException {
    Path home = product.folder.folder();
    List<Plugin> others = product.folder.plugins();
    temporary = Files.createTempDirectory("packwright-check-");
    product.folder.open(temporary);
    List<Path> found =
        files.stream()
            .map(file ->
                Files.exists(file) || !Files.exists(home.resolve(file)) ? file : home.resolve(file))
            .toList();
    List<Plugin> own = found.stream().map(product.folder::install).toList();
    for (Plugin other : others) {
      if (own.stream().noneMatch(plugin -> areRivals(plugin, other))) {
        product.folder.install(home.resolve(other.name()));
      }
    }
  }

  private static boolean areRivals(Plugin one, Plugin other) {
    return one.name().equals(other.name())
        || one.bundle().equals(other.bundle())
        || !Collections.disjoint(one.components(), other.components());
  }

  private void add(Plugin plugin) {
    if (!plugin.explanation().isEmpty()) {
      faulty.add(plugin);
    }
    product.catalog.entries().stream()
        .filter(entry -> entry.bundle().equals(plugin.bundle()))
        .forEach(components::add);
  }

  private void addNamed(String word) {
    List<Catalog.Entry> named =
        product.catalog.entries().stream()
            .filter(entry ->
                word.equals(entry.id()) || word.equals(entry.kind().id() + "=" + entry.id()))
            .toList();
    if (named.isEmpty()) {
      throw new InputException(
          "there is no component "
              + word
              + "; \"packwright components\" lists them"
              + product.folder.plugins().stream()
                  .filter(plugin -> !plugin.explanation().isEmpty())
                  .map(plugin -> "\n" + plugin.name() + ": " + plugin.explanation())
                  .collect(Collectors.joining()));
    }
    components.addAll(named);
  }

  @Override
  public void close() throws IOException {
    if (temporary != null) {
      try (Stream<Path> files = Files.walk(temporary)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }
}
