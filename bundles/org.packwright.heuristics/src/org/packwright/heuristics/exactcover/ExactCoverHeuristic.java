package org.packwright.heuristics.exactcover;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;
import org.packwright.heuristics.localsearch.BinSaving;

/** The heuristic {@code exact-cover}. */
@Component
public final class ExactCoverHeuristic implements Heuristic {
  private static final Parameter<Integer> EFFORT =
      Parameter.integer(
          "effort",
          200,
          0,
          Integer.MAX_VALUE,
          "Its work before the LP, in passes over the list of patterns.");
  private static final Parameter<Double> SHARE =
      Parameter.number(
          "share",
          3,
          0,
          1000,
          "Its work at nodes whose LP solution is mostly fractional, roughly as a multiple of the LP's.");
  private static final Parameter<Double> HEAD_START =
      Parameter.number(
          "head-start",
          2,
          0,
          1e6,
          "The LP's work before that share counts, in rounds with a thousand columns in use. Most small problems are solved within it.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "exact-cover",
              "Where the bound leaves next to no waste and bins hold few items, lists the full patterns and seeks an exact cover, by ever wider beam searches that belief propagation guides.")
          .citing("Mézard and Montanari (2009), Information, Physics, and Computation")
          .with(EFFORT, SHARE, HEAD_START);

  private static final int MOST_COPIES = 2000;
  private static final int MOST_COPIES_A_BIN = 6;
  private static final double SETTLED = 0.02;

  /**
   * All bins together may waste this share of one. The estimates count every cover, whatever it
   * wastes.
   */
  private static final double MOST_WASTE = 0.01;

  /** The beam's width times the patterns' entries, which bounds its memory. */
  private static final long MOST_ENTRIES = 20_000_000;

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
    return new Widening(context);
  }

  /** The searches for a packing at the bound. */
  private static final class Widening implements Worker {
    private final Context context;
    private @Nullable CoverBeam beam;

    /**
     * Where bins differ in their number of items, listing is dear, so the LP has its chance first.
     */
    private @Nullable FullPatterns unfinished;

    private long bins;
    private double allowance;
    private double lpWork;
    private int width;

    Widening(Context context) {
      this.context = context;
      lpWork = -1e6 * context.settings().get(HEAD_START);
    }

    @Override
    public Set<Moment> moments() {
      return EnumSet.allOf(Moment.class);
    }

    @Override
    public void construct(PatternProblem problem) {
      aimAtBound();
      if (beam != null) {
        allowance += (double) context.settings().get(EFFORT) * beam.entries();
        search();
      }
    }

    @Override
    public void afterRound(PatternProblem problem, List<Node.Share> solution) {
      // A round takes about as long as the search needs for so many entries.
      lpWork += (double) solution.size() * solution.size();
    }

    @Override
    public void atNode(Node node) {
      double earned = context.settings().get(SHARE) * lpWork;
      lpWork = Math.min(0, lpWork);
      if (earned < 0 || !isMostlyFractional(node)) {
        return;
      }
      aimAtBound();
      allowance += earned;
      if (unfinished != null && allowance < LikelyPatterns.work(unfinished)) {
        return;
      }
      if (unfinished != null
          && IntStream.rangeClosed(1, unfinished.usualLength).allMatch(unfinished::addAll)
          && LikelyPatterns.addTo(unfinished, context.random())) {
        beam = new CoverBeam(unfinished, context.random(), context);
      }
      unfinished = null;
      search();
    }

    /** Where the LP has settled most bins, dives and branching finish sooner. */
    private static boolean isMostlyFractional(Node node) {
      return node.solution().stream()
              .mapToDouble(
                  share -> share.fractionality() > SETTLED ? share.value() : -share.value())
              .sum()
          > 0;
    }

    private void search() {
      CoverBeam current = beam;
      while (current != null
          && current.isWorthWidening()
          && current.work() <= allowance
          && !context.shouldStop()) {
        current.search(width).ifPresent(context::offer);
        width = 2L * width * current.entries() <= MOST_ENTRIES ? 2 * width : width;
      }
    }

    private void aimAtBound() {
      PatternProblem root = context.root();
      double copies = root.items().stream().mapToDouble(ItemClass::count).sum();
      long capacity = root.binType(0).capacity()[0];
      if (copies == 0
          || copies > MOST_COPIES
          || capacity == 0
          || capacity > Long.MAX_VALUE / MOST_COPIES
          || root.items().stream().anyMatch(item -> item.size()[0] > capacity)) {
        return;
      }
      long volume = root.items().stream().mapToLong(item -> item.count() * item.size()[0]).sum();
      long least =
          Math.max(Math.ceilDiv(volume, capacity), context.bound() / root.binCost(0).orElseThrow());
      if (least > bins && least <= copies) {
        bins = least;
        allowance = 0;
        width = 1;
        long spareRoom = bins * capacity - volume;
        beam = null;
        unfinished = null;
        if (spareRoom <= MOST_WASTE * capacity && copies <= MOST_COPIES_A_BIN * bins) {
          list(new FullPatterns(root, bins, spareRoom));
        }
      }
    }

    private void list(FullPatterns full) {
      if (full.surplus > 0) {
        unfinished = full.spareRoom == 0 ? full : null;
      } else if (full.addAll(full.usualLength)) {
        beam = new CoverBeam(full, context.random(), context);
      }
    }
  }
}
