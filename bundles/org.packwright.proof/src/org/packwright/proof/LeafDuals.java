package org.packwright.proof;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.run.ProofLog;

/**
 * Duals as a leaf of a certificate has them.
 *
 * @param bound what they prove; {@code Long.MAX_VALUE} if it is that there is no packing
 * @param costWeight the multiplier of the objective
 */
record LeafDuals(
    long bound, long costWeight, Map<RowSide, Long> weights, String cuts, long[] items) {
  static LeafDuals of(ProofLog.Duals duals) {
    Map<RowSide, Long> weights = new HashMap<>();
    long[] items = duals.items().clone();
    StringBuilder cuts = new StringBuilder();
    for (int type = 0; type < duals.binTypes().length; type++) {
      add(weights, type, duals.binTypes()[type]);
    }
    add(weights, RowSide.ALL_BINS, duals.allBins());
    duals
        .rows()
        .forEach((row, dual) -> {
          if (row.measure().term() instanceof Rank1Term cut) {
            // Without its memory a cut charges more, which can only raise reduced costs.
            cuts.append("cut ").append(-dual).append(' ').append(cut.denominator());
            cut.items()
                .forEach(item ->
                    cuts.append(' ').append(item + 1).append(' ').append(cut.numeratorOf(item)));
            cuts.append('\n');
          } else {
            add(weights, row.measure(), dual);
          }
          // A certificate's row counts the copies in the bins where the engine's counts the others.
          for (int item = 0;
              row.measure().skipped() == Measure.Skipped.ONE && item < items.length;
              item++) {
            items[item] += dual * duals.problem().members(item).length;
          }
        });
    return new LeafDuals(duals.bound(), duals.scale(), weights, cuts.toString(), items);
  }

  private static void add(Map<RowSide, Long> weights, Object counted, long dual) {
    if (dual != 0) {
      weights.merge(RowSide.of(counted, dual), Math.abs(dual), Long::sum);
    }
  }

  void write(StringBuilder text, Map<RowSide, Integer> rowNumbers) {
    Map<Integer, Long> byRow = new TreeMap<>(Map.of(ModelFormulation.COST_ROW, costWeight));
    weights.forEach((side, weight) ->
        byRow.merge(Objects.requireNonNull(rowNumbers.get(side)), weight, Long::sum));
    text.append("leaf");
    byRow.forEach((row, weight) -> text.append(' ').append(row).append(' ').append(weight));
    text.append('\n').append(cuts).append("duals");
    for (long dual : items) {
      text.append(' ').append(dual);
    }
    text.append('\n');
  }
}
