package org.packwright.heuristics.sampling;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;
import org.packwright.heuristics.localsearch.BinSaving;

/** The heuristic {@code random-fill}. */
@Component
public final class RandomFill implements Heuristic {
  private static final Parameter<Integer> DRAWS =
      Parameter.integer(
          "draws", 200, 1, 1_000_000, "The most fillings that are drawn for one bin.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "random-fill",
              "Fills one bin at a time around the largest item, with the tightest of many random draws, so that small items last to the end. It packs a long list, or what the whole parts of an LP solution leave of large demands.")
          .with(DRAWS);

  private static final int MOST_COPIES = 300_000;

  /** With fewer items a bin, chance finds no tight fillings. */
  private static final int LEAST_COPIES_A_BIN = 3;

  /** Bin by bin, so many copies a class would give a plan of needlessly many patterns. */
  private static final int MOST_COPIES_A_CLASS = 30;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return BinSaving.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    PatternProblem root = context.root();
    long cost = root.binCost(0).orElseThrow();
    long[] demands = root.items().stream().mapToLong(ItemClass::count).toArray();
    return new Worker() {
      @Override
      public Set<Moment> moments() {
        return isShort(demands) ? EnumSet.of(Moment.CONSTRUCTION) : EnumSet.of(Moment.ROUND);
      }

      @Override
      public void construct(PatternProblem problem) {
        finish(Packing.EMPTY);
      }

      @Override
      public void afterRound(PatternProblem problem, List<Node.Share> solution) {
        Map<Column, Long> whole = new LinkedHashMap<>();
        solution.forEach(
            share -> whole.put(share.column(), (long) (share.value() + Node.TOLERANCE)));
        double bins =
            problem.fixed().binCount() + solution.stream().mapToDouble(Node.Share::value).sum();
        if (bins * cost < context.cutoff() - cost + Node.TOLERANCE) {
          finish(problem.complete(new Packing(whole)));
        }
      }

      private void finish(Packing start) {
        long[] packed = start.packed(demands.length);
        long[] left =
            IntStream.range(0, demands.length)
                .mapToLong(item -> Math.max(0, demands[item] - packed[item]))
                .toArray();
        long bins = (context.cutoff() - 1) / cost - start.binCount();
        if (isShort(left)
            && (context.best().isEmpty()
                || LongStream.of(left).sum() / LEAST_COPIES_A_BIN >= bins)) {
          new FillSampler(root, left, context.random())
              .pack(bins, context.settings().get(DRAWS), context)
              .ifPresent(rest -> context.offer(start.plus(rest)));
        }
      }
    };
  }

  private static boolean isShort(long[] counts) {
    double copies = LongStream.of(counts).asDoubleStream().sum();
    return copies <= Math.min(MOST_COPIES, (double) MOST_COPIES_A_CLASS * counts.length);
  }
}
