package org.packwright.proof;

import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;

/**
 * Tells the engine what is certified before it starts.
 *
 * @param most the problem has a row against any higher value
 */
record KnownBound(long least, long most) implements Bound {
  static final String ID = "certified-volume";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(ID, "The volume bound, whose duals need no LP.");
  }

  @Override
  public Worker start(Context context) {
    return new Worker() {
      @Override
      public long bound(PatternProblem problem) {
        return least;
      }

      @Override
      public long roundUp(PatternProblem node, long bound) {
        return bound > most ? Long.MAX_VALUE : bound;
      }
    };
  }
}
