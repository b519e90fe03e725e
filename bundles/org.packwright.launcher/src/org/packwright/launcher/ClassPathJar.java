package org.packwright.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.connect.FrameworkUtilHelper;

/**
 * Writes the jar whose manifest puts the headless bundles on the class path. First on it are copies
 * of what the JVM would refuse to cache: Equinox without its signature, and picocli with the stack
 * maps that its Java 5 class files lack.
 */
final class ClassPathJar {
  private static final String EQUINOX = "equinox.jar";

  private ClassPathJar() {}

  static void write(Installation installation, Path target) throws IOException {
    // A jar of its own: plug-ins compile against it, and the compiler would follow a Class-Path.
    try (JarFile equinox = new JarFile(installation.jar(Installation.EQUINOX).toFile(), false);
        var out = create(target.resolveSibling(EQUINOX), equinox.getManifest())) {
      copyUnsigned(equinox, out);
    }
    StringJoiner jars = new StringJoiner(" ").add(EQUINOX);
    jars.add(link(installation.jar(Installation.LAUNCHER)));
    installation.bundles(false).forEach(jar -> jars.add(link(jar)));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, jars.toString());
    try (var out = create(target, manifest)) {
      copyWithStackMaps(installation.jar("picocli"), out);
      out.putNextEntry(new ZipEntry("META-INF/services/" + FrameworkUtilHelper.class.getName()));
      out.write(ConnectedBundles.class.getName().getBytes(StandardCharsets.UTF_8));
    }
  }

  private static JarOutputStream create(Path file, Manifest source) throws IOException {
    // Without the sections for single files, which hold a signature's digests.
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putAll(source.getMainAttributes());
    return new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(file)), manifest);
  }

  /** Relative, so that the installation can be moved. */
  private static String link(Path jar) {
    return "../plugins/" + URLEncoder.encode(jar.getFileName().toString(), StandardCharsets.UTF_8);
  }

  private static void copyUnsigned(ZipFile jar, JarOutputStream out) throws IOException {
    for (ZipEntry entry : Collections.list(jar.entries())) {
      if (!entry.getName().matches("META-INF/[^/]+\\.(MF|SF|RSA)")) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(content(jar, entry));
      }
    }
  }

  private static void copyWithStackMaps(Path file, JarOutputStream out) throws IOException {
    ClassTransform newVersion =
        ClassTransform.dropping(ClassFileVersion.class::isInstance)
            .andThen(ClassTransform.endHandler(c -> c.withVersion(ClassFile.JAVA_7_VERSION, 0)));
    try (ZipFile jar = new ZipFile(file.toFile());
        var classes = new URLClassLoader(new URL[] {file.toUri().toURL()})) {
      ClassFile files =
          ClassFile.of(
              ClassFile.StackMapsOption.GENERATE_STACK_MAPS,
              ClassFile.ClassHierarchyResolverOption.of(
                  ClassHierarchyResolver.ofResourceParsing(classes).cached()));
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("picocli/.*\\.class")) {
          ClassModel model = files.parse(content(jar, entry));
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(
              files.transformClass(
                  model,
                  ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)
                      .andThen(newVersion)));
        }
      }
    }
  }

  private static byte[] content(ZipFile jar, ZipEntry entry) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      return in.readAllBytes();
    }
  }
}
