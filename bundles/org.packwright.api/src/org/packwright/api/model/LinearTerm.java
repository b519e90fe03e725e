package org.packwright.api.model;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A term that depends on the bin type and linearly on the item counts. The engine folds it into the
 * item values, so no pricer ever sees one.
 *
 * @param perBin the amount for a bin of each type
 * @param perItem the amount for a copy of an original class in a bin of a type
 */
public record LinearTerm(List<Long> perBin, List<ItemAmount> perItem) implements Term {
  /** What one copy of a class adds in a bin of a type. */
  public record ItemAmount(int binType, int item, long amount) {}

  /** Copies the lists. */
  public LinearTerm {
    perBin = List.copyOf(perBin);
    perItem = List.copyOf(perItem);
  }

  /** A term that depends on the bin type alone. */
  public static LinearTerm perBin(long... amounts) {
    return new LinearTerm(LongStream.of(amounts).boxed().toList(), List.of());
  }

  /** The same amount for every bin: 1 counts bins, 0 ignores them. */
  public static LinearTerm perAnyBin(int binTypes, long amount) {
    return new LinearTerm(Collections.nCopies(binTypes, amount), List.of());
  }

  @Override
  public long valueOf(Column column) {
    long value = perBin.get(column.binType());
    for (int k = 0; k < perItem.size(); k++) {
      ItemAmount entry = perItem.get(k);
      if (entry.binType() == column.binType()) {
        value += entry.amount() * column.countOf(entry.item());
      }
    }
    return value;
  }

  @Override
  public long least() {
    // Amounts on items have no limit here, since copies have none.
    return perItem.stream().anyMatch(entry -> entry.amount() < 0)
        ? Long.MIN_VALUE / 4
        : Math.min(0, perBin.stream().mapToLong(Long::longValue).min().orElse(0));
  }
}
