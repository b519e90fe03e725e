package org.packwright.pricing;

import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.LateCopies;
import org.packwright.api.model.Merge;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.StepTerm;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.pricing.core.RoundColumns;
import org.packwright.pricing.table.CompletionTable;
import org.packwright.pricing.walk.WalkPricing;
import org.packwright.pricing.walk.WideningSearch;

/** What the pricers' declarations have in common. */
final class PricerDeclarations {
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

  static final Parameter<Integer> COLUMNS_PER_TYPE =
      Parameter.integer("columns", 200, 1, 100_000, "The most columns of one bin type in a round.");
  static final Parameter<Integer> USES =
      Parameter.integer(
          "uses", 3, 1, 1000, "How many of a round's columns may hold the same item class.");
  static final Parameter<Integer> CELLS =
      Parameter.integer(
          "cells",
          40_000_000,
          16,
          250_000_000,
          "The most cells of 8 bytes in the table. A larger problem gets a coarser table and longer walks, and is still priced exactly.");

  /** For the pricers that have no parameter {@code uses}. */
  private static final int USES_OF_A_CLASS = 4;

  private PricerDeclarations() {}

  static Descriptor ofLabelling(String id, String description, Parameter<Integer> labels) {
    return Descriptor.of(id, description)
        .citing(BucketGraphPricer.PAPER)
        .with(COLUMNS, labels)
        .honouring(
            Conflict.class,
            Merge.class,
            Rank1Term.class,
            ComponentBounds.class,
            LateCopies.class,
            StepTerm.class);
  }

  static Descriptor honouringAll(String id, String description) {
    return Descriptor.of(id, description)
        .honouring(Conflict.class, Merge.class, Restriction.class, Term.class);
  }

  static Descriptor ofWideningWalk(String id, String description) {
    return honouringAll(id, description).with(COLUMNS, STEPS, PASSES);
  }

  static RoundColumns.Quota quota(Settings settings) {
    return new RoundColumns.Quota(settings.get(COLUMNS), USES_OF_A_CLASS);
  }

  /** A worker for a tight table, from {@link #COLUMNS_PER_TYPE} and {@link #USES}. */
  static Pricer.Worker aspiring(CompletionTable table, Context context) {
    Settings settings = context.settings();
    return new WalkPricing(
        table,
        new RoundColumns.Quota(settings.get(COLUMNS_PER_TYPE), settings.get(USES)),
        null,
        context);
  }

  /** A worker for a pricer declared by {@link #ofWideningWalk}. */
  static Pricer.Worker widening(CompletionTable table, Context context) {
    Settings settings = context.settings();
    return new WalkPricing(
        table,
        quota(settings),
        new WideningSearch(settings.get(STEPS), settings.get(PASSES)),
        context);
  }
}
