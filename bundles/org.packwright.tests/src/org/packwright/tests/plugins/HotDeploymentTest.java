package org.packwright.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Request;
import org.packwright.api.solve.Bound;
import org.packwright.plugins.Plugin;

class HotDeploymentTest extends SandboxTestBase {
  private static final int RELOADS_OF_EACH_FORM = 100;

  private Optional<String> probe() {
    return catalog.find(Bound.class, "probe").map(bound -> bound.descriptor().description());
  }

  private byte[] version(String file, String description) throws IOException {
    return sandbox.contentOf(file, Sandbox.bound("probe", description));
  }

  @ParameterizedTest
  @ValueSource(strings = {"probe.jar", "Probe.java"})
  void theWatcherInstallsReplacesAndRemoves(String name) throws Exception {
    BlockingQueue<Optional<String>> seen = new LinkedBlockingQueue<>();
    Runnable unwatch = sandbox.plugins.onChange(() -> seen.add(probe()));
    try {
      sandbox.plugins.watch();
      Path file = sandbox.folder.resolve(name);
      for (String description : List.of("first", "other")) {
        Files.write(file, version(name, description));
        await(seen, Optional.of(description));
      }
      Files.delete(file);
      await(seen, Optional.empty());
      assertEquals(List.of(), sandbox.plugins.plugins());
    } finally {
      unwatch.run();
    }
  }

  private static void await(BlockingQueue<Optional<String>> seen, Optional<String> expected)
      throws InterruptedException {
    Optional<String> next;
    do {
      next = seen.poll(2, TimeUnit.MINUTES);
      assertNotNull(next, "the catalog never showed " + expected);
    } while (!next.equals(expected));
  }

  @Test
  void aComponentIsNeverAbsentWhileItIsReplaced() throws IOException {
    sandbox.save("probe.jar", version("probe.jar", "first"));
    List<Optional<String>> seen = new CopyOnWriteArrayList<>();
    Runnable unwatch = catalog.watch(() -> seen.add(probe()));
    sandbox.save("probe.jar", version("probe.jar", "second"));
    unwatch.run();
    assertEquals(Optional.of("second"), probe());
    assertFalse(seen.isEmpty() || seen.contains(Optional.empty()), seen.toString());
  }

  @Test
  void installStopStartAndRemoveLoseNoFile() throws IOException {
    Path file = sandbox.root.resolve("Probe.java");
    for (String description : List.of("first", "second")) {
      Plugin plugin =
          sandbox.plugins.install(Files.write(file, version("Probe.java", description)));
      assertEquals(List.of("bound probe"), plugin.components());
    }
    sandbox.plugins.stop("Probe.java");
    assertEquals(Optional.empty(), probe());
    assertEquals(Plugin.State.STOPPED, sandbox.plugin("Probe.java").state());
    sandbox.plugins.start("Probe.java");
    assertEquals(Optional.of("second"), probe());
    sandbox.plugins.remove("Probe.java");
    assertEquals(Optional.empty(), probe());
    assertTrue(Files.readString(sandbox.folder.resolve("removed/Probe.java")).contains("first"));
    assertTrue(Files.readString(sandbox.folder.resolve("removed/2-Probe.java")).contains("second"));
    assertThrows(InputException.class, () -> sandbox.plugins.remove("../Probe.java"));
  }

  @Test
  void aSourceIsCompiledOnceAndADamagedCacheHeals() throws IOException {
    sandbox.save("Probe.java", version("Probe.java", "first"));
    Path cached;
    try (Stream<Path> files = Files.list(sandbox.root.resolve("cache/plugins"))) {
      cached = files.findFirst().orElseThrow();
    }
    Files.write(cached, version("probe.jar", "from the cache"));
    sandbox.plugins.open(sandbox.folder);
    assertEquals(Optional.of("from the cache"), probe());
    Files.write(cached, Arrays.copyOf(Files.readAllBytes(cached), 100));
    sandbox.plugins.open(sandbox.folder);
    assertEquals(Optional.of("first"), probe());
  }

  @Test
  void aPluginWinsOverABuiltInAndARankingOverBoth() throws IOException {
    assertEquals("", sandbox.save("Probe.java", Sandbox.bound("continuous", "mine")).explanation());
    assertEquals(
        "mine", catalog.find(Bound.class, "continuous").orElseThrow().descriptor().description());
    String rival = Sandbox.bound("continuous", "theirs").replace("class Probe", "class Rival");
    assertTrue(sandbox.save("Rival.java", rival).explanation().contains("is hidden by that of"));
    Plugin ranked =
        sandbox.save(
            "Rival.java",
            rival.replace("@Component", "@Component(property = \"service.ranking:Integer=1\")"));
    assertEquals("", ranked.explanation());
    assertEquals(
        "theirs", catalog.find(Bound.class, "continuous").orElseThrow().descriptor().description());
  }

  @ParameterizedTest
  @ValueSource(strings = {"probe.jar", "Probe.java"})
  void reloadsLeakNoClassLoader(String name) throws Exception {
    List<byte[]> versions = List.of(version(name, "even"), version(name, "odd"));
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    Request request =
        Request.of(Orders.branching())
            .withPipeline(
                Pipeline.DEFAULT
                    .use(Kind.SOLVER, "heuristics")
                    .use(Kind.BOUND, "probe")
                    .use(Kind.HEURISTIC, "first-fit"));
    for (int reload = 0; reload < RELOADS_OF_EACH_FORM; reload++) {
      sandbox.save(name, versions.get(reload % 2));
      assertEquals(Optional.of(reload % 2 == 0 ? "even" : "odd"), probe());
      loaders.add(
          new WeakReference<>(
              catalog.find(Bound.class, "probe").orElseThrow().getClass().getClassLoader()));
      if (reload % 20 == 0) {
        assertTrue(engine.solve(request).hasPacking());
      }
    }
    sandbox.delete(name);
    for (int attempt = 0; attempt < 20 && !loaders.isEmpty(); attempt++) {
      System.gc();
      Thread.sleep(100);
      loaders.removeIf(loader -> loader.refersTo(null));
    }
    assertEquals(0, loaders.size(), "class loaders that are still held");
  }
}
