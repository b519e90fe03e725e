package org.packwright.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Preset;
import org.packwright.api.component.Settings;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.lp.MipBackend;
import org.packwright.api.run.Engine;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Generator;
import org.packwright.api.variant.Variant;
import org.packwright.testkit.backend.LpConformance;
import org.packwright.testkit.backend.MipConformance;

/**
 * Checks components against their contracts. The component need not be registered, and the kit
 * depends on no test framework:
 *
 * {@snippet :
 * try (Packwright packwright = Packwright.start(home)) {
 *   Conformance.of(packwright.engine(), packwright.catalog()).assertPasses(new MyRule());
 * }
 * }
 *
 * <p>Thread-safe; it keeps the instances that it generates, so use one kit for many components. The
 * same seed gives the same problems. Later releases may check more.
 */
public final class Conformance {
  private static final int DEFAULT_CASES = 100;
  private static final int CASES_A_SAMPLE = 20;
  private static final int SPARE_SAMPLES = 40;

  private final Engine engine;
  private final Catalog catalog;
  private final int cases;
  private final long seed;
  private final List<Instance> instances;
  private final Map<List<Object>, List<Sample>> generated = new ConcurrentHashMap<>();

  private Conformance(
      Engine engine, Catalog catalog, int cases, long seed, List<Instance> instances) {
    this.engine = engine;
    this.catalog = catalog;
    this.cases = cases;
    this.seed = seed;
    this.instances = instances;
  }

  /** A kit that takes LP solutions from an engine, and variants and generators from a catalog. */
  public static Conformance of(Engine engine, Catalog catalog) {
    return new Conformance(engine, catalog, DEFAULT_CASES, 0, List.of());
  }

  /** Aims at so many checked problems a component, in place of 100. */
  public Conformance withCases(int count) {
    if (count < 1) {
      throw new InputException("the number of cases must be 1 or more, not " + count);
    }
    return new Conformance(engine, catalog, count, seed, instances);
  }

  /** Draws other problems. */
  public Conformance withSeed(long value) {
    return new Conformance(engine, catalog, cases, value, instances);
  }

  /** Also checks on these small instances, in place of those of the registered generators. */
  public Conformance withInstances(List<Instance> small) {
    return new Conformance(engine, catalog, cases, seed, List.copyOf(small));
  }

  /** Checks a component, with its default parameters and with variations of them. */
  public Verdict check(PackingComponent component) {
    return check(component, Settings.DEFAULTS);
  }

  /**
   * Checks a component with some parameters set.
   *
   * @throws InputException if the settings or the given instances are malformed
   */
  public Verdict check(PackingComponent component, Settings settings) {
    settings.check(component.descriptor().id(), component.descriptor().parameters());
    if (!(component instanceof Variant)) {
      instances.forEach(instance -> Sample.of(instance, catalog.all(Variant.class)));
    }
    try {
      return switch (component) {
        case LpBackend backend ->
            ofBackend(LpConformance.failures(backend), "optima, duals and rays are right");
        case MipBackend backend ->
            ofBackend(MipConformance.failures(backend), "solutions and bounds are right");
        case Generator generator ->
            VariantChecks.generator(generator, settings, variants(component), seed);
        case Variant variant ->
            VariantChecks.variant(engine, variant, samples(component, 4 * wantedSamples()));
        case Preset preset ->
            VariantChecks.preset(engine, preset, samples(component, wantedSamples()));
        case Format format -> FormatCheck.run(format, samples(component, wantedSamples()));
        default -> ofStep(new Subject(component, settings));
      };
    } catch (Violation | Runs.Hung e) {
      return Verdict.failed(String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return Verdict.failed(Violation.thrown(e));
    }
  }

  /**
   * Checks a component, for a test.
   *
   * @throws AssertionError with the counter-example, or if nothing could be checked
   */
  public void assertPasses(PackingComponent component) {
    Verdict verdict = check(component);
    if (verdict.outcome() != Verdict.Outcome.PASSED) {
      String ending =
          verdict.outcome() == Verdict.Outcome.FAILED ? " failed: " : " could not be checked: ";
      throw new AssertionError(
          component.kind().id() + " " + component.descriptor().id() + ending + verdict.text());
    }
  }

  private static Verdict ofBackend(List<String> failures, String promise) {
    return failures.isEmpty()
        ? new Verdict(Verdict.Outcome.PASSED, 1, promise)
        : Verdict.failed(String.join("\n", failures));
  }

  private Verdict ofStep(Subject subject) {
    StepCheck check = new StepCheck(engine, catalog, subject);
    Verdict drawn = check.onSketches(cases, seed);
    if (drawn.outcome() == Verdict.Outcome.FAILED || (drawn.cases() > 0 && instances.isEmpty())) {
      return drawn;
    }
    Verdict sampled =
        check.onSamples(
            samples(subject.component(), wantedSamples() + SPARE_SAMPLES),
            instances.isEmpty() ? wantedSamples() : instances.size(),
            seed);
    return drawn.cases() == 0 || sampled.outcome() == Verdict.Outcome.FAILED
        ? sampled
        : new Verdict(drawn.outcome(), drawn.cases() + sampled.cases(), drawn.text());
  }

  /** A variant under test hides the registered one of its id. */
  private List<Variant> variants(PackingComponent component) {
    Stream<Variant> own = component instanceof Variant variant ? Stream.of(variant) : Stream.of();
    return Stream.concat(own, catalog.all(Variant.class).stream()).toList();
  }

  private int wantedSamples() {
    return Math.ceilDiv(cases, CASES_A_SAMPLE);
  }

  private List<Sample> samples(PackingComponent component, int fromEachGenerator) {
    List<Variant> variants = variants(component);
    List<Sample> samples = new ArrayList<>();
    instances.forEach(instance -> Sample.of(instance, variants).ifPresent(samples::add));
    for (Generator generator :
        instances.isEmpty() ? catalog.all(Generator.class) : List.<Generator>of()) {
      samples.addAll(
          generated.computeIfAbsent(
              List.of(generator, variants, fromEachGenerator),
              _ -> new SmallInstances(generator, variants, seed).take(fromEachGenerator)));
    }
    return samples;
  }
}
