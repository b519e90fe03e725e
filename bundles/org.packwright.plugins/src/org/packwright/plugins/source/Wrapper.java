package org.packwright.plugins.source;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.packwright.api.data.InputException;

/** Has bnd work out the imports and the component descriptions of some classes. */
final class Wrapper {
  private Wrapper() {}

  static byte[] bundle(String symbolicName, Map<String, byte[]> classes, List<Path> classPath) {
    try (Builder bnd = new Builder()) {
      Jar jar = new Jar(symbolicName);
      classes.forEach((path, content) -> jar.putResource(path, new EmbeddedResource(content, 0)));
      bnd.setJar(jar);
      for (Path entry : classPath) {
        bnd.addClasspath(entry.toFile());
      }
      bnd.setProperty("Bundle-SymbolicName", symbolicName);
      bnd.setProperty("Bundle-Version", "1.0.0");
      bnd.setProperty("Import-Package", "!org.jspecify.*,*");
      bnd.setProperty("-dsannotations", "*");
      // This bnd does not know the class file versions of recent JDKs.
      bnd.setProperty("-noee", "true");
      bnd.setProperty("-noimportjava", "true");
      bnd.setProperty("-noextraheaders", "true");
      jar.setManifest(bnd.calcManifest());
      // bnd takes any class without a package for the remains of a failed compilation.
      List<String> errors =
          bnd.getErrors().stream()
              .filter(error -> !error.startsWith("The default package"))
              .toList();
      if (!errors.isEmpty()) {
        throw new InputException("It cannot be made a bundle:\n" + String.join("\n", errors));
      }
      if (bnd.getProperty("Service-Component", "").isBlank()) {
        throw new InputException("It has no class with the annotation @Component.");
      }
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      jar.write(content);
      return content.toByteArray();
    } catch (InputException e) {
      throw e;
    } catch (Exception e) {
      throw new InputException("It cannot be made a bundle: " + e);
    }
  }
}
