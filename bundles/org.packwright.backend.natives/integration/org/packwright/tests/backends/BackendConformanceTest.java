package org.packwright.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.foreign.Arena;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleContext;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.LpRow;
import org.packwright.api.lp.MipBackend;
import org.packwright.api.lp.MipResult;
import org.packwright.testkit.backend.LpConformance;
import org.packwright.testkit.backend.MipConformance;
import org.packwright.tests.Services;

class BackendConformanceTest {
  @ParameterizedTest
  @ValueSource(strings = {"clp", "highs", "soplex", "commons-math"})
  void lpBackendConforms(String id) throws Exception {
    assumeTrue(!id.equals("clp") || !System.getProperty("os.name").startsWith("Windows"));
    assertEquals(List.of(), LpConformance.failures(find(LpBackend.class, id).orElseThrow()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"scip", "highs"})
  void mipBackendConforms(String id) throws Exception {
    assertEquals(List.of(), MipConformance.failures(find(MipBackend.class, id).orElseThrow()));
  }

  @Test
  void jscipoptConformsWhereItIsInstalled() throws Exception {
    Optional<MipBackend> backend = find(MipBackend.class, "jscipopt");
    assumeTrue(backend.isPresent(), "JSCIPOpt is not installed");
    assertEquals(List.of(), MipConformance.failures(backend.get()));
  }

  @Test
  void wrongDualsAndLeaksAreCaught() throws Exception {
    LpBackend sound = find(LpBackend.class, "highs").orElseThrow();
    List<String> failures;
    try (Arena leaked = Arena.ofConfined()) {
      failures =
          LpConformance.failures(
              altered(
                  LpBackend.class,
                  sound,
                  "create",
                  lp -> {
                    LinearProgram program = (LinearProgram) lp;
                    LinearProgram leaking =
                        altered(
                            LinearProgram.class,
                            program,
                            "addRows",
                            _ -> leaked.allocate((long) program.rowCount() * program.rowCount()));
                    return altered(
                        LinearProgram.class,
                        leaking,
                        "duals",
                        duals -> Arrays.stream((double[]) duals).map(y -> -y).toArray());
                  }));
    }
    assertTrue(
        failures.stream().anyMatch(failure -> failure.contains("the duals")), failures.toString());
    if (System.getProperty("os.name").equals("Linux")) {
      assertTrue(failures.getLast().startsWith("native memory"), failures.toString());
    }
  }

  @Test
  void falseProofsAreCaught() throws Exception {
    MipBackend boastful =
        altered(
            MipBackend.class,
            find(MipBackend.class, "scip").orElseThrow(),
            "solve",
            result ->
                new MipResult(
                    true, ((MipResult) result).values(), ((MipResult) result).bound() + 1));
    assertEquals(
        List.of(
            "edge cases",
            "enumeration, cutoff and start",
            "node limit",
            "time limit",
            "interruption"),
        MipConformance.failures(boastful).stream()
            .map(failure -> failure.split(" \\(|:")[0])
            .toList());
  }

  @Test
  void faultyArgumentsNeverReachNativeCode() throws Exception {
    LinearProgram lp = find(LpBackend.class, "soplex").orElseThrow().create(Settings.DEFAULTS);
    lp.addRows(List.of(LpRow.empty(0, 1)));
    for (int[] rows : new int[][] {{0, 1}, {0, 0}, {-1, 0}}) {
      assertThrows(
          IllegalArgumentException.class,
          () -> lp.addColumns(List.of(new LpColumn(1, 0, 1, rows, new double[] {1, 1}))));
    }
    assertThrows(IllegalArgumentException.class, () -> lp.deleteRows(new int[] {1}));
    lp.close();
    assertThrows(IllegalStateException.class, () -> lp.setRowBounds(0, 0, 2));
  }

  /** An object with the results of one method changed. */
  private static <T> T altered(
      Class<T> type, T sound, String methodName, UnaryOperator<Object> change) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (_, method, arguments) -> {
              Object result = method.invoke(sound, arguments);
              return method.getName().equals(methodName) ? change.apply(result) : result;
            }));
  }

  private static <T extends PackingComponent> Optional<T> find(Class<T> type, String id)
      throws Exception {
    BundleContext context = Services.context();
    return context.getServiceReferences(type, null).stream()
        .map(context::getService)
        .filter(backend -> backend.descriptor().id().equals(id))
        .findFirst();
  }
}
