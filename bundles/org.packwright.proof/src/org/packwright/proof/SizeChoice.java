package org.packwright.proof;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;

/** Admits a column if its copies fit under some choice among their sizes. */
record SizeChoice(OrderModel model) implements Restriction {
  @Override
  public boolean admits(Column column) {
    return choose(column).isPresent();
  }

  @Override
  public boolean hereditary() {
    return true;
  }

  @Override
  public String describe(PatternProblem problem) {
    return "some choice of alternative sizes fits";
  }

  /** For each entry of a column, how many copies take each size. */
  Optional<int[][]> choose(Column column) {
    int[][] taken = new int[column.size()][];
    Arrays.setAll(taken, entry -> new int[model.groups.get(column.item(entry)).sizes().size()]);
    long[] room = model.kinds.get(column.binType()).capacity();
    return new Search(model, column, taken, new HashSet<>()).from(0, room)
        ? Optional.of(taken)
        : Optional.empty();
  }

  private record Search(OrderModel model, Column column, int[][] taken, Set<Object> deadEnds) {
    boolean from(int entry, long[] room) {
      return entry == taken.length
          || (deadEnds.add(List.of(entry, LongStream.of(room).boxed().toList()))
              && deal(entry, 0, column.count(entry), room));
    }

    private boolean deal(int entry, int option, int copies, long[] room) {
      long[] size = model.groups.get(column.item(entry)).sizes().get(option);
      long most = copies;
      for (int d = 0; d < room.length; d++) {
        most = size[d] == 0 ? most : Math.min(most, room[d] / size[d]);
      }
      boolean last = option == taken[entry].length - 1;
      for (int count = (int) most; count >= (last ? copies : 0); count--) {
        long[] left = room.clone();
        for (int d = 0; d < left.length; d++) {
          left[d] -= count * size[d];
        }
        taken[entry][option] = count;
        if (last ? from(entry + 1, left) : deal(entry, option + 1, copies - count, left)) {
          return true;
        }
      }
      return false;
    }
  }
}
