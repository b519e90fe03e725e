package org.packwright.cuts;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Linear equations modulo 2, kept in echelon form. */
final class ParitySystem {
  /** By its lowest unknown, each equation's unknowns. The bit after the last is its right side. */
  private final @Nullable BitSet[] equations;

  ParitySystem(int unknowns) {
    equations = new BitSet[unknowns];
  }

  /** Requires the sum of some unknowns to be odd or even, unless that contradicts the others. */
  boolean require(BitSet unknowns, boolean odd) {
    BitSet equation = (BitSet) unknowns.clone();
    equation.set(equations.length, odd);
    for (int lowest = equation.nextSetBit(0); lowest >= 0; lowest = equation.nextSetBit(lowest)) {
      if (lowest == equations.length) {
        return false;
      }
      BitSet pivot = equations[lowest];
      if (pivot == null) {
        equations[lowest] = equation;
        break;
      }
      equation.xor(pivot);
    }
    return true;
  }

  /** The unknowns that are 1 when all free ones are 0. */
  BitSet solution() {
    BitSet ones = new BitSet();
    ones.set(equations.length);
    for (int unknown = equations.length - 1; unknown >= 0; unknown--) {
      BitSet equation = equations[unknown];
      if (equation != null) {
        ones.set(unknown, equation.stream().filter(ones::get).count() % 2 == 1);
      }
    }
    ones.clear(equations.length);
    return ones;
  }
}
