package org.packwright.plugins.folder;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.plugins.PluginFolder;

/** Opens a folder for callers outside the framework, who share only the JDK and the API with it. */
@Component(property = "packwright.load=plugins")
public final class LibraryAccess implements Function<Path, List<String>> {
  private final PluginFolder folder;

  /** Takes the service. */
  @Activate
  public LibraryAccess(@Reference PluginFolder folder) {
    this.folder = folder;
  }

  /** Returns what is wrong with the folder's plug-ins. */
  @Override
  public List<String> apply(Path path) {
    return folder.open(path).stream()
        .filter(plugin -> !plugin.explanation().isEmpty())
        .map(plugin -> plugin.name() + ": " + plugin.explanation())
        .toList();
  }
}
