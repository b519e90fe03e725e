package org.packwright.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Generator;
import org.packwright.api.variant.Report;
import org.packwright.api.variant.Variant;

/** The checks of variants, their generators and presets. */
final class VariantChecks {
  private static final int GENERATOR_SEEDS = 3;
  private static final double ROUNDING = 1e-6;

  private VariantChecks() {}

  static Verdict generator(
      Generator generator, Settings settings, List<Variant> variants, long seed) {
    for (int k = 0; k < GENERATOR_SEEDS; k++) {
      Instance instance = generator.generate(settings, seed + k);
      Violation.unless(
          instance.equals(generator.generate(settings, seed + k)),
          () -> "one seed gives two different instances");
      if (variants.stream()
          .noneMatch(variant -> variant.descriptor().id().equals(instance.variant()))) {
        return Verdict.notApplicable("its variant " + instance.variant() + " is not registered");
      }
      try {
        Sample.of(instance, variants);
      } catch (InputException e) {
        throw new Violation(
            "its variant refuses the instance of seed " + (seed + k) + ": " + e.getMessage());
      }
    }
    return new Verdict(
        Verdict.Outcome.PASSED, GENERATOR_SEEDS, "its instances repeat and are well-formed");
  }

  static Verdict preset(Engine engine, Preset preset, List<Sample> samples) {
    int enumerated = 0;
    int compared = 0;
    String obstacle = "no generator makes instances that are small enough";
    for (Sample sample : samples) {
      try {
        Result result = Runs.solve(engine, sample.briefRequest().withPipeline(preset.pipeline()));
        if (sample.confirms(result)) {
          enumerated++;
        } else {
          sample.compare(engine, result, Pipeline.DEFAULT);
          compared++;
        }
      } catch (InputException misfit) {
        obstacle = "it runs on none of the instances: " + misfit.problem();
      }
    }
    return enumerated > 0
        ? Verdict.after(enumerated, "runs with it agree with enumeration", obstacle)
        : Verdict.after(compared, Sample.ONLY_COMPARED, obstacle);
  }

  static Verdict variant(Engine engine, Variant variant, List<Sample> samples) {
    int solved = 0;
    int enumerated = 0;
    for (Sample sample : samples) {
      if (sample.variant() == variant) {
        try {
          Result result = Runs.solve(engine, sample.request());
          enumerated += sample.confirms(result) && FormulationCheck.run(sample) ? 1 : 0;
          if (result.hasPacking()) {
            presentation(variant, sample.instance(), result.bins());
            strictness(sample, result);
            solved++;
          }
        } catch (Violation violation) {
          throw new Violation(
              violation.getMessage() + "\nThe instance: " + sample.instance().data());
        }
      }
    }
    return Verdict.after(
        solved,
        "it solves, checks, draws and reports; "
            + enumerated
            + " of the instances could be enumerated, and there its formulation and its check agree",
        "there is no instance of it with a packing; give one, or register a generator");
  }

  private static void presentation(Variant variant, Instance instance, List<Fields> bins) {
    for (Drawing.Panel panel : variant.draw(instance, bins).panels()) {
      for (Drawing.Rectangle box : panel.rectangles()) {
        Violation.unless(
            within(box.x(), box.width(), panel.width())
                && within(box.y(), box.height(), panel.height()),
            () ->
                "its drawing has "
                    + box
                    + " outside a panel of "
                    + panel.width()
                    + " by "
                    + panel.height());
      }
    }
    Report report = variant.report(instance, bins);
    Violation.unless(
        report.rows().stream().allMatch(row -> row.size() == report.headings().size()),
        () -> "a row of its report does not have one cell for each heading");
  }

  private static boolean within(double start, double length, double room) {
    return length >= 0 && start >= -ROUNDING * room && start + length <= room + ROUNDING * room;
  }

  /** A check that cannot fail protects nobody. */
  private static void strictness(Sample sample, Result result) {
    List<Fields> bins = result.bins();
    if (!bins.isEmpty()
        && sample.problem().items().stream().allMatch(item -> item.optional().isEmpty())) {
      refuses(sample, List.of(), "a packing without bins");
      refuses(
          sample,
          Stream.concat(bins.stream(), bins.stream()).toList(),
          "a packing that holds everything twice");
    }
  }

  private static void refuses(Sample sample, List<Fields> bins, String what) {
    try {
      sample.variant().check(sample.instance(), bins);
    } catch (InputException expected) {
      return;
    }
    throw new Violation("its check accepts " + what);
  }
}
