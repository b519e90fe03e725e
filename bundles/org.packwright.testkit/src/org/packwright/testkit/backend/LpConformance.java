package org.packwright.testkit.backend;

import static org.packwright.testkit.backend.Findings.near;
import static org.packwright.testkit.backend.Findings.require;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.Basis;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LinearProgram.Method;
import org.packwright.api.lp.LinearProgram.Outcome;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.LpRow;

/** Holds an LP back end to the contract of {@link LinearProgram}. */
public final class LpConformance {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final LpBackend backend;

  private LpConformance(LpBackend backend) {
    this.backend = backend;
  }

  /** What the back end gets wrong, one entry for each check that fails; empty if it conforms. */
  public static List<String> failures(LpBackend backend) {
    LpConformance suite = new LpConformance(backend);
    Findings findings = new Findings();
    findings.check("outcomes", suite::outcomes);
    findings.check("duals, rays and deletion", 60, suite::randomEdits);
    findings.check("degenerate masters", 4, suite::growingMaster);
    findings.check("warm start", 2, suite::warmStart);
    findings.check("time limit", 1, random -> suite.stops(random, true));
    findings.check("interruption", 1, random -> suite.stops(random, false));
    findings.check("native memory", 1, suite::releasesMemory);
    return findings.failures();
  }

  private void outcomes() {
    try (MirroredLp program = new MirroredLp(backend)) {
      require(program.solve(Method.PRIMAL) == Outcome.OPTIMAL, "an empty program is not optimal");
      program.addRow(1, INFINITY);
      require(
          program.solve(Method.PRIMAL) == Outcome.INFEASIBLE, "a demand without columns is met");
      program.addColumn(-1, 0, INFINITY, 2);
      require(
          program.solve(Method.PRIMAL) == Outcome.UNBOUNDED,
          "an unbounded program is not called so");
      program.addRow(-INFINITY, 6, 2);
      program.addColumn(1, -INFINITY, INFINITY, 1, 0);
      require(
          program.lp.solve(Method.DUAL, () -> true) == Outcome.STOPPED,
          "a signal that already says stop is ignored");
      require(
          program.solve(Method.DUAL) == Outcome.OPTIMAL && near(program.lp.objective(), -8),
          "a free column is mishandled");
      program.lp.close();
    }
  }

  private void randomEdits(RandomGenerator random) {
    try (MirroredLp program = new MirroredLp(backend)) {
      for (int step = 0; step < 40; step++) {
        edit(program, random);
        if (random.nextBoolean()) {
          program.solve(random.nextBoolean() ? Method.PRIMAL : Method.DUAL);
        }
      }
    }
  }

  private static void edit(MirroredLp program, RandomGenerator random) {
    int rows = program.lp.rowCount();
    int columns = program.lp.columnCount();
    double lower = random.nextInt(-2, 3);
    double upper = random.nextBoolean() ? INFINITY : lower + random.nextInt(5);
    double rowLower = upper < INFINITY && random.nextBoolean() ? -INFINITY : lower;
    switch (random.nextInt(12)) {
      case 0, 1 -> program.addRow(rowLower, upper, numbers(random, columns, -1, 4));
      case 2 -> program.deleteRows(some(random, rows));
      case 3 -> program.deleteColumns(some(random, columns));
      case 4 ->
          IntStream.of(some(random, rows)).forEach(i -> program.setRowBounds(i, rowLower, upper));
      case 5 ->
          IntStream.of(some(random, columns))
              .forEach(j -> program.setColumnBounds(j, lower, upper));
      case 6 -> program.setCosts(numbers(random, columns, 0, 6));
      case 7 -> program.lp.setBasis(new Basis(statuses(random, columns), statuses(random, rows)));
      default ->
          program.addColumn(
              random.nextInt(upper < INFINITY ? -3 : 0, 6),
              Math.min(0, lower),
              upper,
              numbers(random, rows, -1, 4));
    }
  }

  /**
   * Column generation in miniature: unit costs, covering, exact and ranged rows, from infeasible
   * on.
   */
  private void growingMaster(RandomGenerator random) {
    try (MirroredLp program = new MirroredLp(backend)) {
      for (int i = 0; i < 25; i++) {
        program.addRow(1, i % 3 == 0 ? INFINITY : i % 3);
      }
      for (int round = 0; round < 10; round++) {
        addPatterns(program, random, 12);
        program.solve(Method.PRIMAL);
      }
    }
  }

  private void warmStart(RandomGenerator random) {
    long seed = random.nextLong();
    try (MirroredLp first = covering(seed);
        MirroredLp second = covering(seed)) {
      require(first.solve(Method.DUAL) == Outcome.OPTIMAL, "a covering program is not solved");
      Optional<Basis> basis = first.lp.basis();
      if (basis.isEmpty()) {
        return;
      }
      require(first.lp.iterations() > 0, "no iterations are counted");
      first.addColumn(50, 0, INFINITY, numbers(random, first.lp.rowCount(), 0, 2));
      first.solve(Method.PRIMAL);
      require(
          first.lp.iterations() <= 1,
          "a useless column costs " + first.lp.iterations() + " iterations");
      second.lp.setBasis(basis.get());
      second.solve(Method.PRIMAL);
      require(
          second.lp.iterations() <= 1,
          "an optimal basis takes " + second.lp.iterations() + " more iterations");
    }
  }

  private MirroredLp covering(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    MirroredLp program = new MirroredLp(backend);
    for (int i = 0; i < 20; i++) {
      program.addRow(random.nextInt(1, 50), INFINITY);
    }
    addPatterns(program, random, 80);
    return program;
  }

  private static void addPatterns(MirroredLp program, RandomGenerator random, int count) {
    for (int j = 0; j < count; j++) {
      double[] pattern = new double[program.lp.rowCount()];
      random.ints(4, 0, pattern.length).forEach(i -> pattern[i]++);
      program.addColumn(1, 0, j % 5 == 0 ? 1 : INFINITY, pattern);
    }
  }

  /** Two sizes, since a dense code may turn down the one that keeps a sparse code busy. */
  private void stops(RandomGenerator random, boolean announced) {
    for (int rows : new int[] {400, 4000}) {
      try (LinearProgram lp = large(random, rows)) {
        Deadline deadline = new Deadline(announced);
        Outcome outcome = lp.solve(Method.PRIMAL, deadline);
        deadline.requireKept();
        require(
            outcome != Outcome.INFEASIBLE && outcome != Outcome.UNBOUNDED,
            "a stopped solve ends as " + outcome);
      }
    }
  }

  private void releasesMemory(RandomGenerator random) {
    NativeHeap.requireReleased(() -> large(random, 4000).close());
  }

  private LinearProgram large(RandomGenerator random, int rows) {
    LinearProgram lp = backend.create(Settings.DEFAULTS);
    lp.addRows(Collections.nCopies(rows, LpRow.empty(-INFINITY, 100)));
    lp.addColumns(
        Stream.generate(() ->
                new LpColumn(
                    -random.nextDouble(1, 2),
                    0,
                    INFINITY,
                    random.ints(0, rows).distinct().limit(12).toArray(),
                    numbers(random, 12, 1, 9)))
            .limit(2L * rows)
            .toList());
    return lp;
  }

  private static double[] numbers(RandomGenerator random, int count, int from, int below) {
    return random.ints(count, from, below).asDoubleStream().toArray();
  }

  private static int[] some(RandomGenerator random, int count) {
    return IntStream.range(0, count).filter(_ -> random.nextInt(4) == 0).toArray();
  }

  private static Basis.Status[] statuses(RandomGenerator random, int count) {
    return random
        .ints(count, 0, 3)
        .mapToObj(k -> Basis.Status.values()[k])
        .toArray(Basis.Status[]::new);
  }
}
