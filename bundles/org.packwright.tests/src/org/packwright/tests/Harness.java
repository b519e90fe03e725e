package org.packwright.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.MipResult;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;

/** Runs one bound or heuristic without the engine, and checks every packing that it offers. */
public final class Harness implements Context {
  private final PatternProblem problem;
  private final Settings settings;
  private final RandomGenerator random = new SplittableRandom(1);
  private final Set<Column> columns = new HashSet<>();
  private Optional<Packing> best = Optional.empty();
  private long cutoff = Long.MAX_VALUE;

  public Harness(PatternProblem problem, Settings settings) {
    this.problem = problem;
    this.settings = settings;
  }

  public static <T extends PackingComponent> T component(Class<T> kind, String id) {
    return Services.get(Catalog.class).find(kind, id).orElseThrow();
  }

  public static Bound.Worker bound(String id, PatternProblem problem, long cutoff) {
    return bound(id, problem, cutoff, Settings.DEFAULTS);
  }

  public static Bound.Worker bound(
      String id, PatternProblem problem, long cutoff, Settings settings) {
    Harness harness = new Harness(problem, settings);
    harness.cutoff = cutoff;
    return component(Bound.class, id).start(harness);
  }

  public static Harness construct(String id, PatternProblem problem, Settings settings) {
    Harness harness = new Harness(problem, settings);
    component(Heuristic.class, id).start(harness).construct(problem);
    return harness;
  }

  @Override
  public boolean offer(Packing packing) {
    Map<Column, Long> bins = new LinkedHashMap<>(packing.bins());
    for (int t = 0; t < problem.binTypes().size(); t++) {
      int type = t;
      long used =
          bins.entrySet().stream()
              .filter(bin -> bin.getKey().binType() == type)
              .mapToLong(Map.Entry::getValue)
              .sum();
      bins.merge(Column.of(t), Math.max(0, problem.binType(t).least() - used), Long::sum);
    }
    Packing whole = new Packing(bins);
    assertEquals(Optional.empty(), problem.faultOf(whole));
    long value = problem.valueOf(problem.objective().measure(), whole);
    boolean better = value < cutoff;
    if (better) {
      best = Optional.of(whole);
      cutoff = value;
    }
    return better;
  }

  @Override
  public void offerColumns(List<Column> offered) {
    offered.forEach(column -> assertEquals(Optional.empty(), problem.faultOf(column)));
    columns.addAll(offered);
  }

  public Set<Column> columns() {
    return columns;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public PatternProblem root() {
    return problem;
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public Optional<Packing> best() {
    return best;
  }

  @Override
  public long cutoff() {
    return cutoff;
  }

  @Override
  public long bound() {
    return 0;
  }

  @Override
  public boolean shouldStop() {
    return false;
  }

  @Override
  public LinearProgram newLinearProgram() {
    throw new UnsupportedOperationException();
  }

  @Override
  public MipResult solveMip(MipModel model, MipOptions options, StopSignal stop) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Node relax(PatternProblem relaxed) {
    throw new UnsupportedOperationException();
  }

  @Override
  public long explore(PatternProblem explored, long nodeLimit) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void log(String message) {}
}
