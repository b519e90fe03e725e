package org.packwright.trucks.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.trucks.bound.CategoryBound;
import org.packwright.trucks.bound.OverflowLoads;
import org.packwright.trucks.bound.TrucksNeeded;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.SplitTerm;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.order.Splitting;
import org.packwright.trucks.order.TruckType;

/** The search in one stage: what to aim for, where to start, and how long to try. */
final class RestartSchedule {
  /** The shortest attempt's work, for each item class and truck. */
  private static final long UNIT = 500;

  private static final long SHORT_ATTEMPTS_AFTER_SUCCESS = 6;

  private final Context context;
  private final PatternProblem problem;
  private final Cargo cargo;
  private final TrucksNeeded needs;
  private final RandomGenerator random;
  private final long unsplit;
  private final long shortest;
  private int failures;
  private boolean lastSucceeded = true;
  private long credit;

  RestartSchedule(Context context) {
    this.context = context;
    problem = context.root();
    cargo = new Cargo(problem);
    needs = TrucksNeeded.of(cargo);
    random = context.random();
    unsplit = TruckStages.splitTerm(problem).map(SplitTerm::unsplit).orElse(0L);
    shortest = UNIT * cargo.classes() * Math.max(1, needs.trucksFor(Cargo.EVERYTHING));
  }

  /** Tries once to meet the bounds of this stage and all later ones together, as most orders do. */
  void aimAtAllBounds() {
    OverflowLoads overflow = new OverflowLoads(cargo);
    long[] stages = limits(context.bound());
    for (int stage = problem.stage(); stage < TruckStages.SPLITS; stage++) {
      long trucks = stages[TruckStages.TRUCKS];
      long refrigerated = stages[TruckStages.REFRIGERATED];
      long least =
          Math.max(
              needs.inStage(stage, trucks, refrigerated),
              overflow.inStage(stage, trucks, refrigerated, refrigerated));
      stages[stage] = stage == problem.stage() ? Math.max(least, stages[stage]) : least;
    }
    long forced = CategoryBound.forced(cargo, Cargo.EVERYTHING);
    stages[TruckStages.SPLITS] =
        problem.stage() == TruckStages.SPLITS
            ? Math.max(forced, stages[TruckStages.SPLITS])
            : forced;
    attempt(StageTargets.of(stages), List.of(), 2 * shortest);
  }

  /**
   * Tries to beat the best packing until so many short attempts' work is spent in vain.
   *
   * @param relaxed an LP solution over the original classes to start some attempts from, or none
   */
  void improve(double effort, List<Node.Share> relaxed) {
    credit += (long) (effort * (double) shortest);
    while (credit > 0
        && !context.shouldStop()
        && context.cutoff() > context.bound()
        && context.best().isPresent()) {
      List<Column> start =
          switch (failures % 3) {
            case 0 -> bestLoads();
            case 1 -> relaxed.isEmpty() ? List.<Column>of() : drawnFrom(relaxed);
            default ->
                relaxed.isEmpty()
                    ? bestLoads()
                    : random.nextBoolean() ? List.<Column>of() : drawnFrom(relaxed);
          };
      long length = shortest * Integer.lowestOneBit(failures / 3 + 1);
      long stride = lastSucceeded ? Math.max(1, (context.cutoff() - context.bound()) / 3) : 1;
      lastSucceeded = attempt(StageTargets.of(limits(context.cutoff() - stride)), start, length);
      if (lastSucceeded) {
        failures = 0;
        credit = Math.max(credit, SHORT_ATTEMPTS_AFTER_SUCCESS * shortest);
      } else {
        failures++;
        credit -= length;
      }
    }
  }

  /** The earlier stages as the rows hold them, this one at a value, and the later ones free. */
  private long[] limits(long value) {
    long[] stages = new long[TruckStages.SPLITS + 1];
    Arrays.setAll(
        stages,
        stage ->
            stage < problem.stage()
                ? TruckStages.rangeOf(problem, stage).upper()
                : StageTargets.FREE);
    stages[problem.stage()] =
        Math.max(0, problem.stage() == TruckStages.SPLITS ? value - unsplit : value);
    if (cargo.splitting() == Splitting.FORBIDDEN) {
      stages[TruckStages.SPLITS] = 0;
    }
    return stages;
  }

  private boolean attempt(StageTargets targets, List<Column> start, long length) {
    List<List<TruckType>> fleets = targets.fleets(needs);
    if (fleets.isEmpty()) {
      return false;
    }
    int choice = failures == 0 || random.nextBoolean() ? 0 : random.nextInt(fleets.size());
    FleetLoading loading = new FleetLoading(cargo, fleets.get(choice), start);
    return new TruckExchanges(loading, targets.splits(), random).run(length, context)
        && context.offer(loading.packing());
  }

  /** The loads of the best packing, the fullest first, give or take. */
  private List<Column> bestLoads() {
    Map<Column, Double> pallets = new HashMap<>();
    List<Column> loads = new ArrayList<>();
    context
        .best()
        .orElseThrow()
        .bins()
        .forEach((column, count) -> {
          pallets.put(column, problem.load(column, 1) * random.nextDouble(1, 1.3));
          loads.addAll(Collections.nCopies(count.intValue(), column));
        });
    loads.sort(Comparator.comparingDouble(column -> -pallets.getOrDefault(column, 0.0)));
    return loads;
  }

  /** Columns that fit together, with a bias to those of high value. */
  private List<Column> drawnFrom(List<Node.Share> solution) {
    List<Column> columns =
        solution.stream()
            .sorted(Comparator.comparingDouble(Node.Share::value).reversed())
            .map(Node.Share::column)
            .toList();
    long[] used = new long[cargo.classes()];
    List<Column> drawn = new ArrayList<>();
    for (Column column : columns) {
      boolean fits =
          cargo.contents(column).stream()
              .allMatch(p -> used[p.item()] + p.copies() <= cargo.copies(p.item()));
      if (fits && random.nextInt(8) > 0) {
        cargo.contents(column).forEach(parcel -> used[parcel.item()] += parcel.copies());
        drawn.add(column);
      }
    }
    return drawn;
  }
}
