package org.packwright.labelling;

import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.LateCopies;
import org.packwright.api.model.Merge;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.Term;
import org.packwright.labelling.walk.WalkWorker;

/** What the pricers' descriptors have in common. */
final class Declarations {
  static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", 100, 1, 10_000, "The most columns that a round returns.");

  private static final Parameter<Integer> PASSES =
      Parameter.integer(
          "passes",
          20,
          1,
          20,
          "The most passes, each with eight times the steps of the last. With few, hard rounds are left to the next pricer.");
  private static final Parameter<Integer> STEPS =
      Parameter.integer(
          "steps",
          2000,
          1,
          Integer.MAX_VALUE,
          "The search steps for each first item in the first pass; more passes follow while no improving column is found.");

  private Declarations() {}

  static Descriptor ofLabelling(String id, String description, Parameter<Integer> labels) {
    return Descriptor.of(id, description)
        .citing(
            "Pessoa, Sadykov, Uchoa (2021): Solving Bin Packing Problems Using VRPSolver Models")
        .with(COLUMNS, labels)
        .honouring(
            Conflict.class, Merge.class, Rank1Term.class, ComponentBounds.class, LateCopies.class);
  }

  static WalkWorker.Limits limitsOf(Settings settings) {
    return new WalkWorker.Limits(settings.get(COLUMNS), settings.get(STEPS), settings.get(PASSES));
  }

  static Descriptor ofWalk(String id, String description) {
    return Descriptor.of(id, description)
        .with(COLUMNS, STEPS, PASSES)
        .honouring(Conflict.class, Merge.class, Restriction.class, Term.class);
  }
}
