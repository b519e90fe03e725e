package org.packwright.plugins.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.osgi.framework.Constants;
import org.packwright.api.data.InputException;
import org.packwright.plugins.Plugin;
import org.packwright.plugins.folder.PluginFiles.Stamp;
import org.packwright.plugins.source.SourceBundles;
import org.packwright.plugins.source.SourceFile;

/** The deployments of one open folder. Not thread-safe. */
final class Deployments {
  private final Bundles bundles;
  private final PluginFiles files;
  private final Map<String, Deployment> byName = new TreeMap<>();
  private Map<String, Stamp> loaded = Map.of();

  Deployments(Bundles bundles, PluginFiles files) {
    this.bundles = bundles;
    this.files = files;
  }

  boolean isInStepWith(Map<String, Stamp> stamps) {
    return loaded.equals(stamps);
  }

  /** Follows the files. Jars come first, because sources are compiled against them. */
  void follow(Map<String, Stamp> stamps) {
    Set<String> changed = new TreeSet<>(loaded.keySet());
    changed.addAll(stamps.keySet());
    changed.removeIf(name -> Objects.equals(loaded.get(name), stamps.get(name)));
    boolean jarsChanged = !changed.stream().allMatch(PluginFiles::isSource);
    loaded = stamps;
    for (String name : changed) {
      if (!stamps.containsKey(name)) {
        get(name).unload();
        byName.remove(name);
      }
    }
    for (String name :
        stamps.keySet().stream().sorted(Comparator.comparing(PluginFiles::isSource)).toList()) {
      Deployment deployment = byName.computeIfAbsent(name, _ -> new Deployment(bundles, name));
      if (changed.contains(name) || (jarsChanged && deployment.isRejected())) {
        if (bundles.hasWorkbench() || !files.isForWorkbench(name)) {
          deployment.propose(() -> jarOf(name));
        } else {
          deployment.stop();
        }
      }
    }
    byName.values().forEach(Deployment::settle);
  }

  private byte[] jarOf(String name) {
    Path file = files.folder().resolve(name);
    try {
      return PluginFiles.isSource(name)
          ? builder().cached(SourceFile.read(file), UserFolders.cache())
          : Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InputException("It cannot be read: " + e);
    }
  }

  /** Builds against the API and the packages that the folder's jars export. */
  SourceBundles builder() {
    List<Path> libraries = new ArrayList<>();
    byName.forEach((name, deployment) ->
        deployment
            .newest()
            .filter(bundle ->
                !PluginFiles.isSource(name)
                    && bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null)
            .ifPresent(_ -> libraries.add(files.folder().resolve(name))));
    return new SourceBundles(bundles.context(), libraries);
  }

  Deployment get(String name) {
    Deployment deployment = byName.get(name);
    if (deployment == null) {
      throw new InputException("there is no plug-in " + name + " in " + files.folder());
    }
    return deployment;
  }

  List<Plugin> describe() {
    return byName.values().stream().map(Deployment::describe).toList();
  }
}
