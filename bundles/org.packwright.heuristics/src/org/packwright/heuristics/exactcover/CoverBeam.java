package org.packwright.heuristics.exactcover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Packing;

/**
 * A beam search for an exact cover, which keeps the partial covers that promise most completions.
 */
final class CoverBeam {
  private static final int FIRST_SWEEPS = 100;
  private static final int SWEEPS = 6;
  private static final double NOISE = 0.1;

  /** The logarithm of an estimated number of different packings, below which no search pays. */
  private static final double HOPELESS = -40;

  /** A partial cover, with the logarithm of its estimated completions. */
  private record Rated(PartialCover cover, double entropy) {}

  private record Step(PartialCover from, int[] pattern, double entropy) {}

  private final RandomGenerator random;
  private final StopSignal stop;
  private final PartialCover root;
  private final double rootEntropy;
  private boolean worthWidening;
  private long work;

  CoverBeam(FullPatterns full, RandomGenerator random, StopSignal stop) {
    this.random = random;
    this.stop = stop;
    root = new PartialCover(full);
    worthWidening = root.propagate();
    rootEntropy = root.beliefs.update(FIRST_SWEEPS);
    worthWidening &= root.isComplete() || rootEntropy - full.symmetry() > HOPELESS;
  }

  /** Whether a wider search might find a cover. */
  boolean isWorthWidening() {
    return worthWidening;
  }

  /** The entries of all the partial covers that were rated. */
  long work() {
    return work;
  }

  /** The entries of the problem itself. */
  int entries() {
    return root.beliefs.entries();
  }

  /** Searches once from the start, with so many partial covers for each number of bins. */
  Optional<Packing> search(int width) {
    worthWidening = false;
    if (root.isComplete()) {
      return Optional.of(root.packing());
    }
    TreeMap<Integer, List<Rated>> levels = new TreeMap<>();
    levels.put(root.bins, List.of(new Rated(root, rootEntropy)));
    Set<Long> seen = new HashSet<>();

    while (!levels.isEmpty()) {
      List<Step> steps = new ArrayList<>();
      levels.pollFirstEntry().getValue().forEach(rated -> addSteps(rated, steps));
      steps.sort(Comparator.comparingDouble(step -> -step.entropy));
      int kept = 0;
      for (int k = 0; k < steps.size() && kept < width; k++) {
        if (stop.shouldStop()) {
          return Optional.empty();
        }
        PartialCover cover = new PartialCover(steps.get(k).from, steps.get(k).pattern);
        work += cover.beliefs.entries();
        if (cover.propagate() && seen.add(cover.signature)) {
          if (cover.isComplete()) {
            return Optional.of(cover.packing());
          }
          worthWidening |= ++kept == width;
          levels
              .computeIfAbsent(cover.bins, _ -> new ArrayList<>())
              .add(new Rated(cover, cover.beliefs.update(SWEEPS)));
        }
      }
    }
    return Optional.empty();
  }

  /** Branches on a copy of the likeliest pattern: of these, on the one with the fewest patterns. */
  private void addSteps(Rated rated, List<Step> steps) {
    Beliefs beliefs = rated.cover.beliefs;
    int likeliest = 0;
    double highest = -1;
    for (int k = 0; k < beliefs.size(); k++) {
      if (beliefs.share(k) * (1 + NOISE) > highest) {
        double score = beliefs.share(k) * (1 + NOISE * random.nextDouble());
        likeliest = score > highest ? k : likeliest;
        highest = Math.max(highest, score);
      }
    }
    int[] degrees = beliefs.degrees();
    int branching = beliefs.pattern(likeliest)[0];
    for (int copy : beliefs.pattern(likeliest)) {
      branching = degrees[copy] < degrees[branching] ? copy : branching;
    }
    for (int k = 0; k < beliefs.size(); k++) {
      for (int copy : beliefs.pattern(k)) {
        if (copy == branching) {
          steps.add(
              new Step(
                  rated.cover,
                  beliefs.pattern(k),
                  rated.entropy + StrictMath.log(beliefs.share(k))));
        }
      }
    }
  }
}
