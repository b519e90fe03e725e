package org.packwright.engine.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.packwright.api.lp.Basis;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Measure;

/**
 * The master's variables that are no bins: first one for each tier of optional items left out, then
 * the artificials that keep the LP feasible. Artificials only steer the duals. No bound and no
 * verdict rests on their cost.
 */
final class AuxiliaryVariables {
  record Skip(int item, ItemClass.Tier tier) {}

  private record Artificial(int row, int sign) {}

  final List<Skip> skips = new ArrayList<>();
  private final List<Artificial> artificials = new ArrayList<>();
  private final MasterRows rows;

  AuxiliaryVariables(MasterRows rows) {
    this.rows = rows;
    for (int item = 0; item < rows.ofItem.length; item++) {
      for (ItemClass.Tier tier : rows.problem.item(item).optional()) {
        if (tier.count() > 0) {
          skips.add(new Skip(item, tier));
        }
      }
    }
    for (int row = 0; row < rows.count; row++) {
      if (rows.lower[row] > 0) {
        artificials.add(new Artificial(row, 1));
      } else if (rows.upper[row] < 0) {
        artificials.add(new Artificial(row, -1));
      }
    }
  }

  int count() {
    return skips.size() + artificials.size();
  }

  List<LpColumn> variables(double costFactor, double artificialCost) {
    Measure objective = rows.problem.objective().measure();
    List<LpColumn> variables = new ArrayList<>();
    skips.forEach(skip ->
        variables.add(
            rows.skipVariable(skip.item, skip.tier, costFactor * objective.perSkipped(skip.tier))));
    for (Artificial artificial : artificials) {
      variables.add(
          new LpColumn(
              artificialCost,
              0,
              Double.POSITIVE_INFINITY,
              new int[] {artificial.row},
              new double[] {artificial.sign}));
    }
    return variables;
  }

  double artificialSum(double[] values) {
    return Arrays.stream(values, skips.size(), count()).sum();
  }

  /** Carries the statuses of these variables over from another master's basis. */
  void inherit(
      AuxiliaryVariables old,
      Basis.Status[] oldStatus,
      int[] rowCounterparts,
      Basis.Status[] status) {
    // Both lists run by class, and a class only ever loses tiers from its front.
    int match = old.skips.size() - 1;
    for (int k = skips.size() - 1; k >= 0; k--) {
      while (match >= 0 && old.skips.get(match).item > skips.get(k).item) {
        match--;
      }
      status[k] =
          match >= 0 && old.skips.get(match).item == skips.get(k).item
              ? oldStatus[match--]
              : Basis.Status.AT_LOWER;
    }
    BitSet basicRows = new BitSet();
    for (int k = 0; k < old.artificials.size(); k++) {
      basicRows.set(
          old.artificials.get(k).row, oldStatus[old.skips.size() + k] == Basis.Status.BASIC);
    }
    for (int k = 0; k < artificials.size(); k++) {
      int oldRow = rowCounterparts[artificials.get(k).row];
      status[skips.size() + k] =
          oldRow != MasterRows.NONE && basicRows.get(oldRow)
              ? Basis.Status.BASIC
              : Basis.Status.AT_LOWER;
    }
  }
}
