package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our features in an Equinox that knows nothing of our launcher. */
class EquinoxTest {
  private static final Path STOCK =
      Product.CHECKOUT.resolve(
          "releng/org.packwright.stock/target/products/stock/linux/gtk/x86_64");

  /** Another vendor's bundle. It starts at a later level, and starts no bundle itself. */
  private static final String CLIENT =
      """
      package client;

      import java.nio.file.Path;
      import java.util.Map;
      import org.osgi.service.component.annotations.*;
      import org.packwright.api.component.Catalog;
      import org.packwright.api.run.*;
      import org.packwright.api.variant.InstanceReader;

      @Component(immediate = true)
      public class Client {
        @Activate
        public Client(@Reference Engine engine, @Reference Catalog catalog, @Reference InstanceReader reader) {
          var order = reader.read(Path.of(System.getProperty("order")), Map.of()).getFirst();
          Result result = engine.solve(Request.of(order));
          int components = catalog.entries().size() + catalog.unavailable().size();
          IO.println(components + " components, " + result.status() + " " + result.objective());
          Runtime.getRuntime().halt(0);
        }
      }
      """;

  @Test
  void p2InstallsTheFeaturesAndTheirComponentsSolve(@TempDir Path folder) throws IOException {
    Path eclipse = folder.resolve("eclipse");
    Product.run(new ProcessBuilder("cp", "-R", STOCK.toString(), eclipse.toString()));
    Path repository = Archives.unpack("p2.zip", folder.resolve("repository"));
    Path pom =
        Files.writeString(
            folder.resolve("pom.xml"),
            "<project><modelVersion>4.0.0</modelVersion><groupId>a</groupId>"
                + "<artifactId>a</artifactId><version>1</version></project>");
    String tycho =
        Files.readString(Product.CHECKOUT.resolve("pom.xml"))
            .replaceFirst("(?s).*<tycho.version>(.*?)<.*", "$1");
    Maven.run(
        pom,
        "org.eclipse.tycho:tycho-p2-director-plugin:" + tycho + ":director",
        "-Ddestination=" + eclipse,
        "-Drepositories=" + repository.toUri(),
        "-DinstallIUs="
            + Stream.of("core", "solvers", "variants", "tools", "workbench", "sdk")
                .map(name -> "org.packwright." + name + ".feature.feature.group")
                .collect(Collectors.joining(",")));

    Path client = folder.resolve("client.jar");
    Path source = Files.writeString(folder.resolve("Client.java"), CLIENT);
    Product.Outcome packed =
        Product.run("plugin", "pack", source.toString(), "--out", client.toString());
    assertEquals(0, packed.status(), packed.toString());
    Path bundles =
        eclipse.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    Files.writeString(
        bundles, Files.readString(bundles) + "client,1.0.0," + client.toUri() + ",5,true\n");
    Path launcher =
        Archives.list(eclipse.resolve("plugins")).stream()
            .filter(jar -> jar.toString().contains("org.eclipse.equinox.launcher_"))
            .findFirst()
            .orElseThrow();

    Product.Outcome outcome =
        Product.run(
            Product.java(
                "-Declipse.ignoreApp=true",
                "-Dorder=" + Product.CHECKOUT.resolve("examples/rails.json"),
                "-jar",
                launcher,
                "-consoleLog"));

    String listed = Product.run("components", "--json", "--plugins", eclipse.toString()).out();
    int components = new ObjectMapper().readTree(listed).size();
    assertTrue(
        outcome.out().endsWith(components + " components, OPTIMAL [19]\n"),
        components + " are expected: " + outcome);
  }
}
