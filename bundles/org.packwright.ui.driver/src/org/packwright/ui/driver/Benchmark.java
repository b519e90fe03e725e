package org.packwright.ui.driver;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.io.Json;

/**
 * Measures what watching costs, and the repaints and the heap on a large tree. The runs are real:
 * branching on pairs of items alone makes a huge tree when there are two sizes of bin.
 */
record Benchmark(Screen screen, Hands hands, Engine engine, Path scratch) {
  private static final int TREE_NODES = Integer.getInteger("packwright.ui.nodes", 100_000);
  private static final int TIMED_NODES = Integer.getInteger("packwright.ui.timedNodes", 5000);
  private static final Pattern TREE_SIZE = Pattern.compile("^Find in ([\\d,]+) nodes");
  private static final int ITEMS = 36;
  private static final int REPEATS = 5;
  private static final int ZOOM_STEPS = 28;
  private static final int PANS = 4;

  void run() throws IOException {
    Instance instance = crates();
    hands.open(Files.writeString(scratch.resolve("crates.json"), Json.pretty(instance.data())));
    screen.see("^A valid instance");
    Request request = Request.of(instance).withPipeline(usePipeline(TIMED_NODES));
    List<Double> headless = new ArrayList<>();
    List<Double> watched = new ArrayList<>();
    for (int repeat = 0; repeat <= REPEATS; repeat++) {
      headless.add(engine.solve(request).seconds());
      watched.add(Double.parseDouble(watch(repeat + 1).group(2)));
    }
    double without = quantile(headless.subList(1, REPEATS + 1), 0.5);
    double with = quantile(watched.subList(1, REPEATS + 1), 0.5);
    report(
        "%d nodes, median of %d after a warm-up: headless %.2f s, watched %.2f s, %+.1f %%",
        TIMED_NODES, REPEATS, without, with, 100 * (with / without - 1));
    // A node that is solved has two children, unless it is closed.
    usePipeline(TREE_NODES * 3 / 5);
    Matcher end = watch(REPEATS + 2);

    int drawn =
        Integer.parseInt(
            screen
                .until(
                    "the tree's size",
                    () ->
                        screen
                            .all(Text.class)
                            .map(field -> TREE_SIZE.matcher(field.getMessage()))
                            .filter(Matcher::find)
                            .findFirst())
                .group(1)
                .replace(",", ""));
    Screen.check(drawn >= TREE_NODES, "the tree has " + TREE_NODES + " nodes; it has " + drawn);
    report(
        "Large tree: %d nodes, of which %s were solved in %s s", drawn, end.group(1), end.group(2));
    long peak =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .map(MemoryPoolMXBean::getPeakUsage)
            .mapToLong(usage -> usage.getUsed())
            .sum();
    repaint();
    System.gc();
    report(
        "Heap, with the earlier runs still open: %d MB live, at most %d MB in use",
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20, peak >> 20);
  }

  private Pipeline usePipeline(int nodes) throws IOException {
    Pipeline pipeline =
        Pipeline.named("wide")
            .use(Kind.SOLVER, "branch-and-price")
            .use(Kind.HEURISTIC, "first-fit")
            .use(Kind.CUTS)
            .use(Kind.REDUCTION)
            .use(Kind.SELECTION)
            .use(Kind.BRANCHING, "ryan-foster")
            .use(Kind.SEARCH, "best-bound")
            .set("branch-and-price", "nodes", nodes);
    hands.open(Files.writeString(scratch.resolve("wide.json"), Json.pretty(pipeline.toFields())));
    screen.see("^Preset$");
    return pipeline;
  }

  /** Solves with the tree and the node in sight, and returns the nodes and the seconds. */
  private Matcher watch(int number) {
    hands.menu("View > Node");
    hands.tool("Solve");
    screen.run("Run " + number + ":");
    Pattern finished =
        Pattern.compile("^(?:Unknown|Feasible|Optimal) .*?([\\d,]+) nodes .* ([\\d.]+) s");
    return screen.poll(
        "its end",
        Duration.ofHours(1),
        500,
        () ->
            screen.display.syncCall(
                () -> screen.texts().map(finished::matcher).filter(Matcher::find).findFirst()));
  }

  /** Zooms from the whole tree in to its labels, with some pans at each level. */
  private void repaint() {
    Control tree = screen.canvas("TreeCanvas");
    Point size = screen.display.syncCall(tree::getSize);
    List<Double> millis = new ArrayList<>();
    for (int step = 0; step < ZOOM_STEPS; step++) {
      for (int pan = 0; pan < PANS; pan++) {
        int shift = pan % 2 == 0 ? 40 : -40;
        millis.add(
            timed(
                tree,
                () -> {
                  Hands.mouse(tree, SWT.MouseDown, 1, 1, 1);
                  Hands.mouse(tree, SWT.MouseMove, 1 + shift, 1, 0);
                  Hands.mouse(tree, SWT.MouseUp, 1 + shift, 1, 1);
                }));
      }
      millis.add(
          timed(
              tree,
              () -> Hands.mouse(tree, SWT.MouseVerticalWheel, size.x / 2, size.y * 9 / 10, 3)));
    }
    report(
        "%d pans and zooms on %d x %d pixels: median %.1f ms, 95th percentile %.1f ms, longest %.1f ms",
        millis.size(),
        size.x,
        size.y,
        quantile(millis, 0.5),
        quantile(millis, 0.95),
        quantile(millis, 1));
  }

  /** From the input until the end of the paint that it causes. */
  private double timed(Control tree, Runnable input) {
    CompletableFuture<Long> painted = new CompletableFuture<>();
    Listener listener = _ -> painted.complete(System.nanoTime());
    long start =
        screen.display.syncCall(() -> {
          tree.addListener(SWT.Paint, listener);
          long now = System.nanoTime();
          input.run();
          return now;
        });
    long end = painted.join();
    screen.display.syncExec(() -> tree.removeListener(SWT.Paint, listener));
    return (end - start) / 1e6;
  }

  private static Instance crates() {
    List<Fields> items =
        IntStream.range(0, ITEMS)
            .mapToObj(k -> Fields.of("size", 180 + (37 * k * k + 101 * k) % 460))
            .toList();
    List<Fields> bins =
        List.of(
            Fields.of("id", "large", "capacity", 1200, "cost", 1000),
            Fields.of("id", "small", "capacity", 800, "cost", 707));
    return new Instance(
        "crates", Fields.of("problem", "bin-packing", "bins", bins, "items", items));
  }

  private static double quantile(List<Double> values, double share) {
    return values.stream().sorted().toList().get((int) Math.round(share * (values.size() - 1)));
  }

  private static void report(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
