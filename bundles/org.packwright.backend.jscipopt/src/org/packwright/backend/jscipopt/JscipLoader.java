package org.packwright.backend.jscipopt;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.packwright.backend.natives.NativeOutput;
import org.packwright.backend.natives.UnavailableException;

/** The user's {@code scip.jar} with its native library. A process can load that only once. */
final class JscipLoader extends URLClassLoader {
  private static final String HOW =
      "set PACKWRIGHT_JSCIPOPT_JAR to your scip.jar and PACKWRIGHT_JSCIPOPT_LIBRARY to your libjscip file";

  private static @Nullable JscipLoader instance;

  private JscipLoader(Path jar) throws IOException {
    super(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
  }

  /** The loader, or an {@link UnavailableException} that says how to get one. */
  static synchronized JscipLoader instance() {
    if (instance == null) {
      Path jar = file("packwright.jscipopt.jar", "PACKWRIGHT_JSCIPOPT_JAR");
      Path library = file("packwright.jscipopt.library", "PACKWRIGHT_JSCIPOPT_LIBRARY");
      try {
        JscipLoader loader = new JscipLoader(jar);
        NativeOutput.sendToStandardError();
        loader.link(library);
        instance = loader;
      } catch (IOException | ReflectiveOperationException | LinkageError e) {
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        throw new UnavailableException(
            jar + " does not load with " + library + " (" + cause + "); " + HOW);
      }
    }
    return instance;
  }

  private void link(Path library) throws IOException, ReflectiveOperationException {
    loadClass("jscip.Scip").getMethod("getDualbound");
    try (InputStream in = LibraryAnchor.class.getResourceAsStream("LibraryAnchor.class")) {
      byte[] code = Objects.requireNonNull(in).readAllBytes();
      defineClass(LibraryAnchor.class.getName(), code, 0, code.length)
          .getMethod("load", String.class)
          .invoke(null, library.toString());
    }
    // Its constants come from native code, so this fails for any other library.
    Class.forName("jscip.SCIP_Vartype", true, this);
    Class.forName("jscip.SCIPJNIJNI", true, this);
  }

  private static Path file(String property, String variable) {
    String name =
        System.getProperty(property, Objects.requireNonNullElse(System.getenv(variable), ""));
    if (name.isBlank()) {
      throw new UnavailableException("it needs your own JSCIPOpt: " + HOW);
    }
    File file = new File(name);
    if (!file.isFile()) {
      throw new UnavailableException("there is no file " + name + "; " + HOW);
    }
    return file.toPath().toAbsolutePath();
  }
}
