package org.packwright.ui.state;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.packwright.api.data.InputException;
import org.packwright.io.AtomicFile;

/** The few things remembered between starts, in the user's configuration folder. */
public final class Preferences {
  private final Path file;
  private final Properties values = new Properties();

  public Preferences(Path folder) {
    file = folder.resolve("workbench.properties");
    try (InputStream in = Files.newInputStream(file)) {
      values.load(in);
    } catch (IOException | IllegalArgumentException e) {
      values.clear();
    }
  }

  public String get(String key, String fallback) {
    return values.getProperty(key, fallback);
  }

  public void set(String key, String value) {
    values.setProperty(key, value);
    try {
      Files.createDirectories(file.getParent());
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      values.store(out, "packwright-workbench/1");
      AtomicFile.write(file, out.toByteArray());
    } catch (IOException | InputException e) {
      System.err.println("packwright: preferences are not kept: " + Background.describe(e));
    }
  }
}
