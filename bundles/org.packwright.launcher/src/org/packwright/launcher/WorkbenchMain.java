package org.packwright.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * The entry point of {@code ui [FILE] [--plugins DIR]}. The framework's storage is private and
 * temporary, so any number of workbenches can run from one read-only installation.
 */
public final class WorkbenchMain {
  private static final int BAD_USAGE = 2;
  private static final String NO_DISPLAY =
      "the workbench needs a graphical display, and none can be opened; use \"packwright solve\" here.";

  /** They extend other bundles, and so must be active before those are. */
  private static final List<String> EXTENDERS =
      List.of("org.apache.aries.spifly.dynamic.bundle", "org.apache.felix.scr");

  /** GTK's own buttons and fields are too high for a small screen. SWT reads this as it starts. */
  private static final String COMPACT_WIDGETS =
      """
      button { min-height: 18px; padding: 3px 9px; }
      entry { min-height: 20px; padding: 2px 6px; }
      toolbar button { min-height: 16px; padding: 2px; }
      treeview header button { padding: 3px 4px; }
      check { border-color: #8c96a3; }
      scale { padding: 6px 12px; }
      """;

  private WorkbenchMain() {}

  /** Runs the workbench until its window is closed. */
  public static void main(String[] arguments) {
    int status = 0;
    try {
      readArguments(
          new ArrayDeque<>(
              List.of(arguments).subList(Math.min(1, arguments.length), arguments.length)));
    } catch (IllegalArgumentException e) {
      System.err.println("packwright: " + e.getMessage());
      System.exit(BAD_USAGE);
    }
    try {
      run(Installation.fromSystemProperty());
    } catch (Exception | Error e) {
      System.err.println("packwright: " + explain(e));
      status = 1;
    }
    System.exit(status);
  }

  private static void readArguments(Deque<String> words) {
    boolean hasFile = false;
    while (!words.isEmpty()) {
      String word = words.pop();
      if (word.equals("--plugins") || word.startsWith("--plugins=")) {
        String folder = word.contains("=") ? word.substring(word.indexOf('=') + 1) : words.poll();
        if (folder == null || !new File(folder).isDirectory()) {
          throw new IllegalArgumentException(
              folder == null ? "--plugins needs a folder" : folder + ": there is no such folder");
        }
        System.setProperty("packwright.ui.plugins", new File(folder).getAbsolutePath());
      } else if (word.startsWith("--") || hasFile) {
        throw new IllegalArgumentException(
            "\""
                + word
                + "\" is not understood; the usage is: packwright ui [FILE] [--plugins DIR]");
      } else if (!new File(word).exists()) {
        throw new IllegalArgumentException(word + ": there is no such file");
      } else {
        hasFile = true;
        System.setProperty("packwright.ui.file", new File(word).getAbsolutePath());
      }
    }
  }

  private static void run(Installation installation) throws Exception {
    if (!installation.hasWorkbench()) {
      throw new IOException("this platform's archive has only the command line");
    }
    if (System.getProperty("os.name").equals("Linux")
        && environment("DISPLAY").isEmpty()
        && environment("WAYLAND_DISPLAY").isEmpty()) {
      throw new IOException(NO_DISPLAY);
    }
    Path storage = Files.createTempDirectory("packwright-");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(storage.toFile())));
    System.setProperty(
        "packwright.preferences",
        System.getProperty("packwright.preferences", preferencesFolder().toString()));
    // Only SVG pictures use AWT, and its toolkit must not compete with SWT's.
    System.setProperty("java.awt.headless", "true");
    System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
    System.setProperty(
        "org.eclipse.swt.internal.gtk.cssFile",
        Files.writeString(storage.resolve("gtk.css"), COMPACT_WIDGETS).toString());
    EclipseStarter.setInitialProperties(
        Map.of(
            "osgi.install.area", "file:" + storage + "/",
            "osgi.configuration.area", "file:" + storage.resolve("configuration") + "/",
            "osgi.instance.area", "file:" + instanceArea(storage) + "/",
            "osgi.user.area", "@none",
            "osgi.locking", "none",
            "osgi.compatibility.bootdelegation", "false",
            "eclipse.stateSaveDelayInterval", "-1",
            "eclipse.product", "org.packwright.ui.product"));
    BundleContext context = EclipseStarter.startup(new String[] {"-persistState", "false"}, null);
    List<Path> jars = new ArrayList<>(installation.bundles(true));
    Optional.ofNullable(System.getProperty("packwright.ui.driver"))
        .map(Path::of)
        .ifPresent(jars::add);
    start(context, jars);
    EclipseStarter.run(null);
    // Equinox would otherwise save its state in a shutdown hook, into the storage being removed.
    EclipseStarter.shutdown();
  }

  private static void start(BundleContext context, List<Path> jars) throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      bundles.add(context.installBundle("reference:file:" + jar.toAbsolutePath()));
    }
    bundles.removeIf(bundle -> bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null);
    for (Bundle bundle :
        bundles.stream()
            .sorted(Comparator.comparing(bundle -> !EXTENDERS.contains(bundle.getSymbolicName())))
            .toList()) {
      bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
    }
    for (Bundle bundle : bundles) {
      if (bundle.getSymbolicName().equals("org.eclipse.core.runtime")) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    }
  }

  /** Eclipse keeps preferences in here. Where that cannot be, they last for this start only. */
  private static Path instanceArea(Path storage) {
    File kept = new File(System.getProperty("packwright.preferences"), "workbench");
    kept.mkdirs();
    return kept.isDirectory() && kept.canWrite()
        ? kept.toPath().toAbsolutePath()
        : storage.resolve("workspace");
  }

  private static Path preferencesFolder() {
    Path home =
        environment("HOME")
            .map(Path::of)
            .filter(Path::isAbsolute)
            .orElse(Path.of(System.getProperty("user.home")));
    String system = System.getProperty("os.name");
    Path usual =
        system.startsWith("Mac") ? home.resolve("Library/Preferences") : home.resolve(".config");
    return environment(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME")
        .map(Path::of)
        .filter(Path::isAbsolute)
        .orElse(usual)
        .resolve("packwright");
  }

  private static Optional<String> environment(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }

  private static String explain(Throwable failure) {
    if (Boolean.getBoolean("packwright.trace")) {
      failure.printStackTrace();
    }
    String message = String.valueOf(failure.getMessage());
    if (message.equals(NO_DISPLAY) || message.contains("gtk_init_check")) {
      return NO_DISPLAY;
    }
    return failure instanceof UnsatisfiedLinkError && message.contains("gtk")
        ? "the workbench needs GTK 3, which Debian and Ubuntu have in the package libgtk-3-0."
        : "the workbench cannot start: " + failure;
  }

  /** What cannot be deleted lies in the system's temporary folder and does no harm. */
  private static void remove(File file) {
    Stream.ofNullable(file.listFiles()).flatMap(Stream::of).forEach(WorkbenchMain::remove);
    file.delete();
  }
}
