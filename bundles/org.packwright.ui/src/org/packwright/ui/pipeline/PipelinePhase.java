package org.packwright.ui.pipeline;

import java.util.List;
import org.packwright.api.component.Kind;

/** A kind of component as a step of the method, in the order that a run reaches them. */
record PipelinePhase(Kind kind, String title, String purpose) {
  static final List<PipelinePhase> ALL =
      List.of(
          new PipelinePhase(
              Kind.HEURISTIC,
              "Heuristics",
              "They build packings: from scratch first, later from each node's LP solution."),
          new PipelinePhase(
              Kind.BOUND,
              "Bounds",
              "Quick lower bounds. If one meets the best packing, the run is over."),
          new PipelinePhase(
              Kind.SOLVER,
              "Solver",
              "The method that closes the gap. Branch-and-price uses the steps below at every node."),
          new PipelinePhase(Kind.SEARCH, "Search", "It picks the next open node."),
          new PipelinePhase(Kind.LP, "LP solver", "It solves the master LP."),
          new PipelinePhase(Kind.STABILIZER, "Stabilizers", "They calm the duals before pricing."),
          new PipelinePhase(
              Kind.PRICER,
              "Pricers",
              "They are asked in order, until one finds a column or proves that there is none."),
          new PipelinePhase(Kind.CUTS, "Cuts", "They add rows that the LP solution violates."),
          new PipelinePhase(
              Kind.REDUCTION,
              "Reductions",
              "They rule out columns that no better packing can use."),
          new PipelinePhase(
              Kind.BRANCHING,
              "Branching",
              "The first rule that has candidates splits a fractional node."),
          new PipelinePhase(
              Kind.SELECTION,
              "Selection",
              "It chooses among a rule's candidates. Without one, the first is taken."),
          new PipelinePhase(
              Kind.MIP, "MIP solver", "It serves the components that solve integer programs."));

  static PipelinePhase of(Kind kind) {
    return ALL.stream()
        .filter(phase -> phase.kind == kind)
        .findFirst()
        .orElse(new PipelinePhase(kind, kind.id(), ""));
  }
}
