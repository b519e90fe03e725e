package org.packwright.teaching.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.run.Event;
import org.packwright.api.run.MasterAlgebra;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.solve.Node;
import org.packwright.record.Figures;

/** How a node's bound follows from duals and pricing, and why the node was closed. */
public final class BoundSheet {
  private static final double SAME_WITHIN = 1e-9;

  private final NodeMoment moment;
  private final double lagrangian;
  private final double nodeBound;
  private final int decimals;
  private final List<MathSheet.Block> blocks = new ArrayList<>();

  private BoundSheet(NodeMoment moment) {
    this.moment = moment;
    lagrangian =
        moment
            .round(Math.min(moment.index(), moment.rounds().size() - 1))
            .map(Event.PricingRound::lagrangianBound)
            .orElse(Double.NaN);
    nodeBound = moment.finish().map(Event.NodeFinished::bound).orElse(Double.NaN);
    decimals =
        Math.max(
            4,
            Figures.decimalsBeside(
                lagrangian, Double.isFinite(nodeBound) ? nodeBound : Math.ceil(lagrangian)));
  }

  public static MathSheet of(NodeMoment moment) {
    return new MathSheet("The bound of " + moment.name(), new BoundSheet(moment).write());
  }

  static boolean isAtOwnDuals(MasterAlgebra.LagrangianProof proof, MasterProgram program) {
    return IntStream.range(0, proof.duals().length)
        .allMatch(
            row -> Math.abs(proof.duals()[row] - program.rows().get(row).dual()) < SAME_WITHIN);
  }

  private List<MathSheet.Block> write() {
    if (Double.isFinite(moment.lpValue())) {
      say(
          "The master's value, "
              + Figures.beside(moment.lpValue(), nodeBound)
              + ", is no bound by itself: patterns that it lacks could lower it. A bound takes duals and an exact answer to their pricing problem.");
    }
    Optional<NodeDetail> detail = moment.master();
    Optional<MasterAlgebra> algebra =
        detail.flatMap(NodeDetail::algebra).filter(known -> known.proof().isPresent());
    double rounded = Double.NaN;
    if (algebra.isPresent() && Double.isFinite(lagrangian)) {
      derive(MasterProgram.of(detail.orElseThrow()), algebra.get());
      rounded = roundUp(algebra.get());
    } else if (Double.isFinite(lagrangian)) {
      say(
          "The terms of this bound were not kept. It is the demands at their duals, D, corrected by the least reduced cost r for each of at most K bins, or Farley's bound if that is higher.");
      formula("bound", "max(D + K · r, D · c / (c − r)) = " + shown(lagrangian));
    } else if (moment.index() >= 0) {
      say("No pricer has answered exactly on this master, so its duals prove no bound yet.");
    }
    conclude(rounded);
    return blocks;
  }

  private void derive(MasterProgram program, MasterAlgebra algebra) {
    MasterAlgebra.LagrangianProof proof = algebra.proof().orElseThrow();
    if (!isAtOwnDuals(proof, program)) {
      say(
          "The best bound so far comes from other duals than this master's: those of an earlier round, or stabilized ones.");
    }
    List<String> terms = new ArrayList<>();
    double sum = 0;
    for (int row = 0; row < proof.duals().length; row++) {
      double dual = proof.duals()[row];
      if (dual != 0) {
        double limit = program.rows().get(row).limitFor(dual);
        terms.add(shown(dual) + " · " + Notation.operand(Figures.of(limit)));
        sum += dual * limit;
      }
    }
    boolean optionalItems =
        Math.abs(proof.dualValue() - sum) > Node.TOLERANCE * Math.max(1, Math.abs(sum));
    if (optionalItems) {
      terms.add(shown(proof.dualValue() - sum));
    }
    String value = shown(proof.dualValue());
    double least = Math.min(0, proof.leastReducedCost());
    formula("duals · demands", "D = " + Notation.sum(terms) + " = " + value);
    formula("least reduced cost", "r = " + shown(least));
    say(
        (optionalItems ? "D's last term is what leaving out optional items gains. " : "")
            + "Any packing costs at least D plus the reduced costs of its bins, and it has at most K = "
            + proof.mostBins()
            + " bins.");
    formula(
        "Lagrange",
        "D + K · r = "
            + value
            + " + "
            + proof.mostBins()
            + " · "
            + Notation.operand(shown(least))
            + " = "
            + shown(proof.dualValue() + proof.mostBins() * least));
    double cost = proof.leastBinCost();
    if (cost > 0 && !shown(least).equals("0")) {
      say(
          "Each bin costs at least c = "
              + Figures.of(cost)
              + ", so a packing of cost z has at most z / c bins, and z ≥ D + (z / c) · r. The higher of the two bounds counts.");
      formula(
          "Farley",
          "D · c / (c − r) = "
              + value
              + " · "
              + Figures.of(cost)
              + " / "
              + shown(cost - least)
              + " = "
              + shown(proof.dualValue() * cost / (cost - least)));
    }
    if (algebra.constant() != 0) {
      formula(
          "with the constant",
          Notation.sum(List.of(shown(lagrangian - algebra.constant()), shown(algebra.constant())))
              + " = "
              + shown(lagrangian));
    }
  }

  private double roundUp(MasterAlgebra algebra) {
    double rounded =
        algebra.constant()
            + algebra.step()
                * Math.ceil((lagrangian - algebra.constant() - Figures.NOISE) / algebra.step());
    if (algebra.step() != 1) {
      say("The values of packings come in steps of " + shown(algebra.step()) + ".");
    }
    formula("rounded up", "⌈" + shown(lagrangian) + "⌉ = " + shown(rounded));
    return rounded;
  }

  private void conclude(double rounded) {
    double inherited = moment.creation().bound();
    String origin = moment.creation().parent() < 0 ? "before the tree" : "for its parent";
    if (Double.isFinite(inherited)
        && !(inherited < (Double.isFinite(nodeBound) ? nodeBound : rounded))) {
      say("The bound " + Figures.of(inherited) + " was proven " + origin + ", and holds here too.");
    } else if (nodeBound > rounded + SAME_WITHIN) {
      say(
          "The node's bound is "
              + Figures.of(nodeBound)
              + ": the values in between are ruled out by a bound component, by an earlier master of this node, or by a bound on the whole run.");
    } else if (Double.isFinite(nodeBound) && Double.isNaN(rounded)) {
      say(
          "Rounded up to a value that a packing can have, the node's bound is "
              + Figures.of(nodeBound)
              + ".");
    }
    moment
        .finish()
        .ifPresent(end ->
            say(
                "The node is "
                    + end.outcome().name().toLowerCase(Locale.ROOT)
                    + ". "
                    + end.reason()));
    if (blocks.isEmpty()) {
      say("Nothing is proven for this node yet.");
    }
  }

  private String shown(double value) {
    return Figures.of(value, decimals);
  }

  private void formula(String label, String text) {
    blocks.add(new MathSheet.Formula(label, text));
  }

  private void say(String text) {
    blocks.add(new MathSheet.Paragraph(text));
  }
}
