package org.packwright.ui.state;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** What is remembered between starts, as Eclipse preferences of the instance scope. */
public final class UserPreferences {
  private static final String RECENT = "recentFiles";
  private static final int MOST_RECENT = 10;

  private final IEclipsePreferences node;

  /** The preferences of a bundle. */
  public UserPreferences(String bundle) {
    node = InstanceScope.INSTANCE.getNode(bundle);
  }

  /** Takes over what release 1.0 kept in a folder, unless it is set here already. */
  public void adoptFrom(Path folder) {
    Properties old = new Properties();
    try (InputStream in = Files.newInputStream(folder.resolve("workbench.properties"))) {
      old.load(in);
    } catch (IOException | IllegalArgumentException e) {
      return;
    }
    old.stringPropertyNames().forEach(key -> set(key, get(key, old.getProperty(key))));
  }

  public String get(String key, String fallback) {
    return node.get(key, fallback);
  }

  public int getInt(String key, int fallback) {
    return node.getInt(key, fallback);
  }

  public void set(String key, String value) {
    node.put(key, value);
    try {
      node.flush();
    } catch (BackingStoreException e) {
      System.err.println("packwright: preferences are not kept: " + e.getMessage());
    }
  }

  /** The files last opened or saved, the latest first. */
  public List<String> recentFiles() {
    return get(RECENT, "").lines().toList();
  }

  public void addRecent(Path file) {
    set(
        RECENT,
        Stream.concat(
                Stream.of(file.toAbsolutePath().normalize().toString()), recentFiles().stream())
            .distinct()
            .limit(MOST_RECENT)
            .collect(Collectors.joining("\n")));
  }
}
