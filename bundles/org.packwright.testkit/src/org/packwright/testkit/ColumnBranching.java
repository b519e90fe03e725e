package org.packwright.testkit;

import java.util.ArrayList;
import java.util.List;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/** Branches on how often a column is used: slow, but it splits every fractional node. */
final class ColumnBranching implements BranchingRule {
  static final String ID = "conformance-columns";
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(ID, "Branches on a column's count.").imposing(Oddities.Exactly.class);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return ColumnBranching::candidates;
  }

  static List<Branching> candidates(Node node) {
    List<Branching> candidates = new ArrayList<>();
    for (Node.Share share : node.solution()) {
      Column column = node.problem().expand(share.column());
      Measure uses = Measure.of("uses of " + column, new Oddities.Exactly(column));
      double value = node.valueOf(uses);
      if (Math.abs(value - Math.rint(value)) > Node.TOLERANCE) {
        candidates.add(
            Branching.of(
                uses.name(), Row.atLeast(uses, (long) value + 1), Row.atMost(uses, (long) value)));
      }
    }
    return candidates;
  }
}
