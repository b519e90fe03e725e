package org.packwright.plugins.source;

import aQute.bnd.component.DSAnnotations;
import aQute.bnd.osgi.Analyzer;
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
    try (Analyzer analyzer = new Analyzer()) {
      Jar jar = new Jar(symbolicName);
      classes.forEach((path, content) -> jar.putResource(path, new EmbeddedResource(content, 0)));
      analyzer.setJar(jar);
      for (Path entry : classPath) {
        analyzer.addClasspath(entry.toFile());
      }
      analyzer.addBasicPlugin(new DSAnnotations());
      analyzer.setProperty("Bundle-SymbolicName", symbolicName);
      analyzer.setProperty("Bundle-Version", "1.0.0");
      analyzer.setProperty("Import-Package", "!org.jspecify.*,*");
      analyzer.setProperty("-dsannotations", "*");
      // This bnd does not know the class file versions of recent JDKs.
      analyzer.setProperty("-noee", "true");
      analyzer.setProperty("-noimportjava", "true");
      analyzer.setProperty("-noextraheaders", "true");
      jar.setManifest(analyzer.calcManifest());
      if (!analyzer.getErrors().isEmpty()) {
        throw new InputException(
            "It cannot be made a bundle:\n" + String.join("\n", analyzer.getErrors()));
      }
      if (analyzer.getProperty("Service-Component") == null) {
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
