package org.packwright.heuristics.localsearch;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The swaps under rules beyond sizes. The room that a rule takes counts as load, and the breaches
 * of all rules as one more resource. The quick rating only guesses at both, so a swap that looks
 * best is rated again, exactly.
 */
final class RuleSwaps extends GroupSwaps {
  /** How much of a bin's overload one breach is worth. */
  private static final float BREACH = 0.25f;

  /** Rating a swap exactly takes about as long as guessing at so many. */
  private static final int EXACT_WORK = 500;

  private final RuleBreaches rules;
  private final long[] costLimits;
  private final long[] rooms;
  private final long[] breaches;

  /** By slot, the room that the rule takes for the group alone, and for its bin without it. */
  private final float[] groupRooms;

  private final float[] restRooms;
  private final int[] contents;

  /** Takes by bin the most that the rule's steps may cost there, or no limits at all. */
  RuleSwaps(OverloadedBins bins, RuleBreaches rules, long[] costLimits, RandomGenerator random) {
    super(bins, random);
    this.costLimits = costLimits;
    this.rules = rules;
    rooms = new long[bins.size()];
    breaches = new long[bins.size()];
    groupRooms = new float[changes.length];
    restRooms = new float[changes.length];
    contents = new int[bins.sizes.length + 2];
  }

  @Override
  int resources() {
    return scales.length + 1;
  }

  @Override
  public boolean isOverloaded(int bin, int resource) {
    return resource == scales.length
        ? breaches[bin] > 0
        : bins.excess(bin, resource) + (resource == 0 ? rooms[bin] : 0) > 0;
  }

  @Override
  int refresh(int bin) {
    int used = super.refresh(bin);
    int start = bin * slotsPerBin;
    float overload = overloadAfter(start, start);
    rooms[bin] = rules.room;
    breaches[bin] = rules.count;
    Arrays.fill(overloads, start, start + used, overload);
    for (int slot = start; slot < start + used && rules.takesRoom; slot++) {
      groupRooms[slot] = rules.roomOf(contents, addGroup(slot, 0)) * scales[0];
      restRooms[slot] = rules.roomOf(contents, listWithout(slot)) * scales[0];
      work += EXACT_WORK / 2;
    }
    return used;
  }

  /**
   * Where two parts of a bin meet, the rule takes about the room of the needier or the thriftier
   * one.
   */
  @Override
  void rate(int resource, int slot) {
    if (resource > 0 || !rules.takesRoom) {
      super.rate(resource, slot);
      return;
    }
    float[] size = sizes[0];
    float[] excess = excesses[0];
    float[] weight = weights[0];
    float sign = rules.roomGrows ? 1 : -1;
    float ownSize = size[slot];
    float ownExcess = excess[slot];
    float ownWeight = weight[slot];
    float ownGroup = groupRooms[slot];
    float ownRest = restRooms[slot];
    for (int other = 0; other < changes.length; other++) {
      float here =
          ownExcess
              + size[other]
              + 0.5f * (ownRest + groupRooms[other] + sign * Math.abs(ownRest - groupRooms[other]));
      float there =
          excess[other]
              + ownSize
              + 0.5f * (restRooms[other] + ownGroup + sign * Math.abs(restRooms[other] - ownGroup));
      changes[other] +=
          0.5f * (ownWeight * (here + Math.abs(here)) + weight[other] * (there + Math.abs(there)));
    }
  }

  @Override
  float confirm(int slot, int other, float toBeat) {
    work += EXACT_WORK;
    float change = overloadAfter(other, slot) - overloads[other];
    return change >= toBeat ? change : change + overloadAfter(slot, other);
  }

  /** The weighted overload of a slot's bin, with its group replaced by another slot's. */
  private float overloadAfter(int slot, int incoming) {
    float[] binWeight = binWeights[slot / slotsPerBin];
    rules.judge(contents, addGroup(incoming, listWithout(slot)));
    rules.count += costLimits.length > 0 && rules.cost > costLimits[slot / slotsPerBin] ? 1 : 0;
    float overload = binWeight[scales.length] * BREACH * rules.count;
    for (int d = 0; d < scales.length; d++) {
      overload +=
          binWeight[d]
              * Math.max(
                  0,
                  excesses[d][slot] + sizes[d][incoming] + (d == 0 ? rules.room * scales[0] : 0));
    }
    return overload;
  }

  private int listWithout(int slot) {
    int bin = slot / slotsPerBin;
    int length = 0;
    for (int place = 0; place < bins.countIn(bin); place++) {
      int copy = bins.copyIn(bin, place);
      if (copy != firsts[slot] && copy != seconds[slot]) {
        contents[length++] = copy;
      }
    }
    return length;
  }

  private int addGroup(int slot, int length) {
    contents[length] = firsts[slot];
    contents[length + 1] = seconds[slot];
    return length + (firsts[slot] == NONE ? 0 : seconds[slot] == NONE ? 1 : 2);
  }
}
