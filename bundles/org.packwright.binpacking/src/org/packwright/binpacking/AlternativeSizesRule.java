package org.packwright.binpacking;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;

/**
 * Admits a column only if its items fit the bin under some choice among their alternative sizes.
 */
final class AlternativeSizesRule implements Restriction {
  private final List<EqualSizedItems> groups;
  private final PatternProblem problem;

  /** Takes the problem whose classes have the groups' least sizes. */
  AlternativeSizesRule(List<EqualSizedItems> groups, PatternProblem problem) {
    this.groups = groups;
    this.problem = problem;
  }

  @Override
  public boolean admits(Column column) {
    return choose(column).isPresent();
  }

  @Override
  public boolean hereditary() {
    return true;
  }

  @Override
  public String describe(PatternProblem described) {
    return "some choice of alternative sizes fits";
  }

  /** For each entry of a column, how many of its copies take each of the group's sizes. */
  Optional<int[][]> choose(Column column) {
    long[] spare = problem.binType(column.binType()).capacity().clone();
    Arrays.setAll(spare, d -> spare[d] - problem.load(column, d));
    Choice choice = new Choice(column, spare);
    return choice.fits() && choice.fromEntry(0) ? Optional.of(choice.taken) : Optional.empty();
  }

  /** A depth-first search that spends the room which the least sizes leave. */
  private final class Choice {
    private record State(int entry, List<Long> spare) {}

    private final Column column;
    private final long[] spare;
    private final int[][] taken;
    private final Set<State> deadEnds = new HashSet<>();

    Choice(Column column, long[] spare) {
      this.column = column;
      this.spare = spare;
      this.taken = new int[column.size()][];
      Arrays.setAll(taken, k -> new int[groups.get(column.item(k)).sizes().size()]);
    }

    boolean fits() {
      return LongStream.of(spare).allMatch(room -> room >= 0);
    }

    boolean fromEntry(int first) {
      int entry = first;
      for (; entry < taken.length && taken[entry].length == 1; entry++) {
        taken[entry][0] = column.count(entry);
      }
      return entry == taken.length
          || (deadEnds.add(new State(entry, LongStream.of(spare).boxed().toList()))
              && distribute(entry, 0, column.count(entry)));
    }

    private boolean distribute(int entry, int option, int copies) {
      long[] least = problem.item(column.item(entry)).size();
      long[] size = groups.get(column.item(entry)).sizes().get(option).amounts();
      long most = copies;
      for (int d = 0; d < spare.length; d++) {
        most = size[d] == least[d] ? most : Math.min(most, spare[d] / (size[d] - least[d]));
      }
      boolean last = option == taken[entry].length - 1;
      for (int count = (int) most; count >= (last ? copies : 0); count--) {
        taken[entry][option] = count;
        spend(size, least, count);
        if (last ? fromEntry(entry + 1) : distribute(entry, option + 1, copies - count)) {
          return true;
        }
        spend(size, least, -count);
      }
      return false;
    }

    private void spend(long[] size, long[] least, long copies) {
      for (int d = 0; d < spare.length; d++) {
        spare[d] -= copies * (size[d] - least[d]);
      }
    }
  }
}
