package org.packwright.engine.tree;

import java.util.List;
import java.util.Optional;
import org.packwright.api.model.Decision;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.Search;
import org.packwright.engine.master.WarmStart;

/**
 * A node that waits to be solved. Its problem is derived only when its turn comes, so that siblings
 * share the parent's.
 *
 * @param origin how the parent was split; none for a root
 */
record TreeNode(
    Search.OpenNode open,
    PatternProblem parentProblem,
    List<Decision> decisions,
    List<Row> cuts,
    Optional<WarmStart> start,
    Optional<Origin> origin) {
  record Origin(Branching branching, int child) {}

  int id() {
    return open.id();
  }

  long bound() {
    return open.bound();
  }

  PatternProblem problem() {
    return parentProblem.with(decisions);
  }
}
