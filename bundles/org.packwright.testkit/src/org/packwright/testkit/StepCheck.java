package org.packwright.testkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.InputException;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;

/**
 * Checks a component of a pipeline on drawn problems, and on variants' own where it needs those.
 */
final class StepCheck {
  private static final int COPIES = 8;
  private static final int COPIES_FOR_PRICERS = 11;
  private static final int CASES_A_PLANTED_PROBLEM = 12;
  private static final int RUNS_A_CASE = 4;
  private static final int LEAST_RUNS = 150;
  private static final int DRAWS_A_RUN = 10;
  private static final int SPARE_COMPARISONS = 5;
  private static final int SEEDS_A_SHRINKING_STEP = 6;

  private final Engine engine;
  private final Catalog catalog;
  private final Subject subject;
  private String obstacle = "";
  private boolean asked;

  StepCheck(Engine engine, Catalog catalog, Subject subject) {
    this.engine = engine;
    this.catalog = catalog;
    this.subject = subject;
  }

  /** After a problem without an answer, it mostly returns to a shape that has had one. */
  Verdict onSketches(int cases, long seed) {
    RandomGenerator dice = new SplittableRandom(seed);
    List<Long> fruitful = new ArrayList<>();
    boolean missed = false;
    long runs = 0;
    long mostRuns = Math.max(LEAST_RUNS, (long) RUNS_A_CASE * cases);
    for (long draw = 0;
        fruitful.size() < cases && runs < mostRuns && draw < DRAWS_A_RUN * mostRuns;
        draw++) {
      long own = dice.nextLong();
      boolean again = missed && !fruitful.isEmpty() && dice.nextBoolean();
      long shape = again ? fruitful.get(dice.nextInt(fruitful.size())) : dice.nextLong();
      Sketch sketch =
          Sketches.draw(shape, own, subject.kind() == Kind.PRICER ? COPIES_FOR_PRICERS : COPIES);
      Subject varied = subject.varied(own);
      if (accepts(sketch.problem())) {
        runs++;
        try {
          missed = !answers(varied, sketch.problem(), own);
        } catch (Violation violation) {
          return failed(varied, shrunken(varied, sketch, own, violation));
        }
        if (!missed) {
          fruitful.add(shape);
        }
      }
    }
    return onPlanted(Math.ceilDiv(cases, CASES_A_PLANTED_PROBLEM), seed, fruitful.size());
  }

  /** Some faults show only on more classes than can be enumerated. */
  private Verdict onPlanted(int count, long seed, int passed) {
    int cases = passed;
    for (int index = 0; index < count; index++) {
      PlantedProblem planted = PlantedProblem.draw(index, seed);
      try {
        cases += accepts(planted.problem()) && answers(planted, seed + index) ? 1 : 0;
      } catch (Violation violation) {
        return failed(subject, violation);
      }
    }
    return Verdict.after(cases, promise(), reasonForNone());
  }

  private boolean answers(PlantedProblem planted, long seed) {
    PatternProblem problem = planted.problem();
    try {
      boolean answered =
          subject.kind() != Kind.SOLVER
              && Examiner.examine(engine, catalog, subject, problem, planted::packingsOf, seed);
      if (subject.steers()) {
        Request request =
            new BareVariant(problem).request().withSeed(seed).withTimeLimit(Sample.BRIEF_SECONDS);
        Runs.Outcome run = Runs.solveWith(engine, request, subject);
        Runs.agree(run.result(), Optional.of(planted.optimum()), problem);
        answered |= run.tookPart();
      }
      return answered;
    } catch (InputException | Oracle.OutOfReach notForThisComponent) {
      return false;
    }
  }

  /** Checks on instances of variants: by enumeration if possible, or else against another run. */
  Verdict onSamples(List<Sample> samples, int wanted, long seed) {
    int enumerated = 0;
    int compared = 0;
    int comparisonsLeft = wanted + SPARE_COMPARISONS;
    for (Sample sample : samples) {
      try {
        if (enumerated + compared < wanted && accepts(sample.problem())) {
          boolean large = sample.isOutOfReach();
          // A pricer's check enumerates columns only, which reaches further.
          if ((!large || subject.kind() == Kind.PRICER)
              && answers(subject, sample.problem(), seed)) {
            enumerated++;
          } else if (large && comparisonsLeft-- > 0 && agreesWithAnotherRun(sample)) {
            compared++;
          }
        }
      } catch (Violation violation) {
        return failed(
            subject,
            new Violation(violation.getMessage() + "\nThe instance: " + sample.instance().data()));
      }
    }
    String text =
        enumerated > 0 ? promise() + ", on instances of its variant" : Sample.ONLY_COMPARED;
    return Verdict.after(enumerated + compared, text, reasonForNone());
  }

  private boolean accepts(PatternProblem problem) {
    Optional<String> objection = subject.objectionToAll(problem);
    if (objection.isPresent() && !asked) {
      obstacle = objection.get();
    }
    return objection.isEmpty();
  }

  private boolean answers(Subject varied, PatternProblem problem, long seed) {
    try {
      boolean answered =
          varied.kind() != Kind.SOLVER
              && Examiner.examine(engine, catalog, varied, problem, Oracle::packings, seed);
      if (varied.steers()) {
        Optional<List<BigDecimal>> optimum = Oracle.optimum(problem);
        Runs.Outcome run =
            Runs.solveWith(engine, new BareVariant(problem).request().withSeed(seed), varied);
        Runs.agree(run.result(), optimum, problem);
        if (run.result().seconds() >= Runs.SECONDS) {
          throw new Runs.Hung(problem);
        }
        answered |= run.tookPart();
      }
      asked = true;
      return answered;
    } catch (InputException misfit) {
      obstacle = misfit.problem();
      return false;
    } catch (Oracle.OutOfReach e) {
      return false;
    }
  }

  /**
   * Small instances are often settled early, so the second try clears the way for the component.
   */
  private boolean agreesWithAnotherRun(Sample sample) {
    Pipeline cleared =
        Pipeline.DEFAULT.use(Kind.SOLVER, "branch-and-price").use(Kind.BOUND).use(Kind.HEURISTIC);
    for (Pipeline pipeline : List.of(Pipeline.DEFAULT, cleared)) {
      try {
        Runs.Outcome run =
            Runs.solveWith(engine, sample.briefRequest().withPipeline(pipeline), subject);
        Runs.succeeded(run.result(), sample.problem());
        asked = true;
        if (run.tookPart()) {
          sample.compare(engine, run.result(), rival(sample.request()));
          return true;
        }
      } catch (InputException misfit) {
        obstacle = misfit.problem();
      }
    }
    return false;
  }

  /** The default pipeline without the component, if it can do without. */
  private Pipeline rival(Request request) {
    String[] others =
        engine.resolve(request).ids(subject.kind()).stream()
            .filter(id -> !id.equals(subject.descriptor().id()))
            .toArray(String[]::new);
    Pipeline without = Pipeline.DEFAULT.use(subject.kind(), others);
    return engine.check(request.withPipeline(without)).stream().anyMatch(Engine.Misfit::fatal)
        ? Pipeline.DEFAULT
        : without;
  }

  /** Takes simpler problems for as long as one still fails. */
  private Violation shrunken(Subject varied, Sketch sketch, long seed, Violation violation) {
    for (Sketch simpler : sketch.simpler()) {
      for (int offset = 0; offset < SEEDS_A_SHRINKING_STEP && simpler.isSensible(); offset++) {
        try {
          answers(varied, simpler.problem(), seed + offset);
        } catch (Violation smaller) {
          return shrunken(varied, simpler, seed + offset, smaller);
        }
      }
    }
    return violation;
  }

  private static Verdict failed(Subject varied, Violation violation) {
    Map<String, String> values = varied.settings().values();
    return Verdict.failed(
        violation.getMessage() + (values.isEmpty() ? "" : "\nThe parameters: " + values));
  }

  private String reasonForNone() {
    return asked || obstacle.isEmpty()
        ? "it gave no answer to check on any problem"
        : "it takes none of the problems: " + obstacle;
  }

  private String promise() {
    return switch (subject.kind()) {
      case BOUND -> "never above the optimum";
      case HEURISTIC -> "its packings are valid";
      case PRICER -> "its columns are admissible, and it misses none when it says exact";
      case CUTS -> "its cuts are violated and exclude no packing";
      case REDUCTION -> "it loses no packing below the cutoff";
      case BRANCHING -> "it loses no packing and cuts off the LP solution";
      default -> "runs with it agree with enumeration";
    };
  }
}
