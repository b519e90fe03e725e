package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** Names what a new bundle or feature still lacks. */
class BundleLayoutTest {
  private static final Pattern PUBLIC_EXPORT =
      Pattern.compile("(?m)^(Export-Package:)? org\\.packwright[\\w.]*;version=\"[\\d.]+\",?$");

  private final List<String> lacks = new ArrayList<>();

  @Test
  void everyBundleIsBuiltShippedStartedAndDocumented() throws IOException {
    StringBuilder features = new StringBuilder();
    for (Path feature : modules("features")) {
      features.append(Files.readString(feature.resolve("feature.xml")));
    }
    for (Path bundle : modules("bundles")) {
      String id = bundle.getFileName().toString();
      String manifest = Files.readString(bundle.resolve("META-INF/MANIFEST.MF"));
      need("pom.xml", "<module>bundles/" + id + "</module>");
      if (Files.isDirectory(bundle.resolve("integration"))) {
        need("bundles/org.packwright.tests/build.properties", "../" + id + "/integration/");
      }
      if (id.endsWith(".tests") || id.endsWith(".driver")) {
        continue;
      }
      if (features.indexOf("<plugin id=\"" + id + "\"") < 0) {
        lacks.add("no feature.xml lists " + id);
      }
      if (hasComponents(bundle.resolve("src"))) {
        need("bundles/" + id + "/META-INF/MANIFEST.MF", "Bundle-ActivationPolicy: lazy");
      }
      if (PUBLIC_EXPORT.matcher(manifest).find()) {
        need("bundles/" + id + "/pom.xml", "tycho-source-plugin");
        need("features/org.packwright.sdk.feature/feature.xml", id + ".source");
        need("bundles/org.packwright.doc/pom.xml", id.replace("org.packwright", "") + "/src");
      }
    }
    assertEquals("", String.join("\n", lacks));
  }

  @Test
  void everyFeatureIsBuiltPublishedAndLaunchedFromEclipse() throws IOException {
    for (Path feature : modules("features")) {
      String id = feature.getFileName().toString();
      need("pom.xml", "<module>features/" + id + "</module>");
      need("releng/org.packwright.product/category.xml", id);
      if (!id.contains(".sdk.")) {
        need("releng/org.packwright.product/packwright.product", id);
        need("releng/org.packwright.product/Packwright workbench.launch", id);
      }
    }
    assertEquals("", String.join("\n", lacks));
  }

  @Test
  void everyBundleBecomesAnEclipseProjectWhoseFoldersExist(@TempDir Path copy) throws Exception {
    String script =
        """
        tar -C "$1" -c --exclude=target bundles features releng/eclipse target-platform | tar -x
        mkdir releng/org.packwright.product && releng/eclipse/make-projects.sh
        """;
    Product.Outcome made =
        Product.run(
            new ProcessBuilder("bash", "-ec", script, "bash", Product.CHECKOUT.toString())
                .directory(copy.toFile()));
    assertEquals(0, made.status(), made.toString());
    for (Path original : modules("bundles")) {
      Path bundle = copy.resolve("bundles").resolve(original.getFileName());
      Path project = bundle.resolve(".project");
      assertEquals(bundle.getFileName().toString(), select(project, "/*/name"));
      if (Files.isDirectory(bundle.resolve("src"))) {
        String last = select(bundle.resolve(".classpath"), "//*[@kind='src'][last()]/@path");
        String link = select(project, "//link[name='" + last + "']/locationURI");
        String folder = link.isEmpty() ? last : link.replace("PARENT-1-PROJECT_LOC", "..");
        assertTrue(!last.isEmpty() && Files.isDirectory(bundle.resolve(folder)), bundle + folder);
      }
    }
  }

  private static String select(Path xml, String expression) throws XPathExpressionException {
    return XPathFactory.newDefaultInstance()
        .newXPath()
        .evaluate(expression, new InputSource(xml.toUri().toString()));
  }

  private void need(String file, String text) throws IOException {
    if (!Files.readString(Product.CHECKOUT.resolve(file)).contains(text)) {
      lacks.add(file + " lacks " + text);
    }
  }

  private static List<Path> modules(String folder) throws IOException {
    List<Path> modules =
        Archives.list(Product.CHECKOUT.resolve(folder)).stream()
            .filter(module -> Files.exists(module.resolve("build.properties")))
            .toList();
    assertFalse(modules.isEmpty());
    return modules;
  }

  private static boolean hasComponents(Path sources) throws IOException {
    if (!Files.isDirectory(sources)) {
      return false;
    }
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        if (Files.readString(file).contains("import org.osgi.service.component.annotations.")) {
          return true;
        }
      }
    }
    return false;
  }
}
