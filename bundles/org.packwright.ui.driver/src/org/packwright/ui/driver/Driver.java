package org.packwright.ui.driver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.run.Engine;

/**
 * Waits for the window, runs the tests or the benchmark, prints a line for each outcome, and quits.
 * The system property {@code packwright.ui.task} says which.
 */
@Component(immediate = true)
public final class Driver {
  /** A test. Each starts from what the earlier ones left behind. */
  interface Scenario {
    void play() throws IOException;
  }

  @Activate
  public Driver(@Reference Engine engine) {
    Thread.ofPlatform()
        .name("driver")
        .daemon()
        .start(() -> {
          try {
            drive(engine);
          } catch (IOException | RuntimeException | AssertionError e) {
            e.printStackTrace();
            System.exit(1);
          }
        });
  }

  private static void drive(Engine engine) throws IOException {
    Screen screen = new Screen(awaitDisplay());
    screen.until(
        "the window",
        () ->
            Stream.of(screen.display.getShells())
                .filter(
                    shell -> shell.isVisible() && shell.getText().strip().endsWith("Packwright"))
                .findFirst());
    Hands hands = new Hands(screen);
    Path checkout = Path.of(System.getProperty("packwright.checkout"));
    Path scratch = Path.of(System.getProperty("packwright.ui.scratch"));
    String task = System.getProperty("packwright.ui.task", "");
    if (task.equals("benchmark")) {
      new Benchmark(screen, hands, engine, scratch).run();
    } else {
      Map<String, Scenario> scenarios = new LinkedHashMap<>();
      WindowScenarios window = new WindowScenarios(screen, hands, checkout, scratch);
      if (task.equals("restart")) {
        scenarios.putAll(window.afterRestart());
      } else {
        scenarios.putAll(new RunScenarios(screen, hands, checkout, scratch).all());
        scenarios.putAll(new TreeScenarios(screen, hands, checkout, scratch).all());
        scenarios.putAll(new PluginScenarios(screen, hands, checkout, scratch).all());
        scenarios.putAll(new LabScenarios(screen, hands, scratch).all());
        scenarios.putAll(new FileScenarios(screen, hands, checkout, scratch).all());
        scenarios.putAll(window.all());
      }
      scenarios
          .keySet()
          .removeIf(
              Pattern.compile(System.getProperty("packwright.ui.only", "")).asPredicate().negate());
      for (var scenario : scenarios.entrySet()) {
        System.out.println("playing: " + scenario.getKey());
        scenario.getValue().play();
        System.out.println("passed: " + scenario.getKey());
      }
    }
    hands.menu("File > Quit");
    if (task.isEmpty()) {
      // The scenarios leave a run paused, and the window stays unless this is answered.
      screen.see("is paused, and cannot be taken up again");
      hands.click("Cancel the run");
    }
  }

  private static Display awaitDisplay() {
    while (true) {
      Optional<Display> display =
          Thread.getAllStackTraces().keySet().stream()
              .map(Display::findDisplay)
              .filter(Objects::nonNull)
              .findFirst();
      if (display.isPresent()) {
        return display.get();
      }
      LockSupport.parkNanos(100_000_000);
    }
  }
}
