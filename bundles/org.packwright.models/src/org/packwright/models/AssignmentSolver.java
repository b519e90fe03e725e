package org.packwright.models;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Solver;

/** The assignment model: a variable for each bin, and one for each class in each bin. */
@Component
public final class AssignmentSolver implements Solver {
  /** Beyond it, a solver's feasibility tolerance is more than one unit of size. */
  private static final long LARGEST_CAPACITY = 1_000_000;

  private static final Parameter<Integer> VARIABLES =
      Parameter.integer(
          "variables",
          500_000,
          1,
          Integer.MAX_VALUE,
          "It gives up if the model would have more variables.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "assignment",
              "Assigns items to numbered bins in one MIP. Its bound is weak: it serves teaching and cross-checks.")
          .with(VARIABLES)
          .needing(Kind.MIP);

  /** One numbered bin, with the variable for each class that fits it. */
  private record Bin(int type, int used, Map<Integer, Integer> copies) {
    Column filled(double[] values) {
      int[] items = copies.keySet().stream().mapToInt(Integer::intValue).toArray();
      int[] counts =
          copies.values().stream()
              .mapToInt(variable -> (int) Math.round(values[variable]))
              .toArray();
      return Column.ofEntries(type, items, counts, items.length);
    }
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    if (problem.binTypes().stream()
        .flatMapToLong(type -> LongStream.of(type.capacity()))
        .anyMatch(c -> c > LARGEST_CAPACITY)) {
      return Optional.of(
          "a MIP solver cannot keep capacities of more than a million units exactly");
    }
    return PackingMip.objectionToSplitting(problem);
  }

  @Override
  public void solve(Control control) {
    PatternProblem problem = control.root();
    long[] counts =
        IntStream.range(0, problem.binTypes().size())
            .mapToLong(t -> binsNeeded(problem, t, control.cutoff()))
            .toArray();
    int limit = control.settings().get(VARIABLES);
    if (LongStream.of(counts).asDoubleStream().sum() * (problem.items().size() + 1) > limit) {
      control.log(
          "gave up: the model would have more than " + limit + " variables (assignment.variables)");
      return;
    }
    PackingMip mip = new PackingMip(problem);
    List<Bin> bins = new ArrayList<>();
    for (int t = 0; t < counts.length; t++) {
      for (int k = 0; k < counts[t]; k++) {
        if (control.shouldStop()) {
          return;
        }
        Bin bin = addBin(mip, problem, t);
        if (k > 0) {
          // Equal bins are used in order.
          mip.model().addRow(0, 1, Map.of(bins.getLast().used(), 1, bin.used(), -1));
        }
        bins.add(bin);
      }
    }
    control.prove(
        mip.solve(
            control,
            Long.MAX_VALUE,
            values ->
                Packing.of(
                    bins.stream()
                        .filter(bin -> values[bin.used()] > 0.5)
                        .map(bin -> bin.filled(values))
                        .toList())));
  }

  /** The most bins of a type in a packing below the cutoff. */
  private static long binsNeeded(PatternProblem problem, int binType, long cutoff) {
    BinType type = problem.binType(binType);
    long items = problem.items().stream().mapToLong(ItemClass::count).sum();
    long most = Math.min(Math.max(type.least(), items), Math.min(type.most(), problem.maxBins()));
    boolean onlyCosts =
        IntStream.range(0, problem.binTypes().size())
            .allMatch(t -> problem.binCost(t).orElse(-1) >= 0);
    long cost = problem.binCost(binType).orElse(0);
    return onlyCosts && cost > 0 ? Math.min(most, Math.max(0, cutoff - 1) / cost) : most;
  }

  private static Bin addBin(PackingMip mip, PatternProblem problem, int type) {
    int used = mip.addBins(Column.of(type), 1);
    Map<Integer, Integer> copies = new TreeMap<>();
    for (int i = 0; i < problem.items().size(); i++) {
      int most = problem.mostCopies(type, i);
      if (most > 0) {
        int variable = mip.addCopies(type, i, most);
        copies.put(i, variable);
        if (LongStream.of(problem.item(i).size()).allMatch(size -> size == 0)) {
          mip.model().addRow(Double.NEGATIVE_INFINITY, 0, Map.of(variable, 1, used, -most));
        }
      }
    }
    for (int d = 0; d < problem.dimensions(); d++) {
      Map<Integer, Long> load = new HashMap<>(Map.of(used, -problem.binType(type).capacity()[d]));
      for (var entry : copies.entrySet()) {
        load.put(entry.getValue(), problem.item(entry.getKey()).size()[d]);
      }
      mip.model().addRow(Double.NEGATIVE_INFINITY, 0, load);
    }
    return new Bin(type, used, copies);
  }
}
