package org.packwright.trucks.model;

import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.StepTerm;
import org.packwright.trucks.order.Splitting;

/**
 * The cost of a load in the fifth stage: the divisible products on it for the fewest splits, or
 * minus those that are on it whole for the fewest split products.
 *
 * @param pallets the ordered pallets of each divisible product; these are the first item classes
 */
public record SplitTerm(Splitting policy, List<Integer> pallets) implements StepTerm {
  /** Copies the list. */
  public SplitTerm {
    pallets = List.copyOf(pallets);
  }

  /** From how many of its pallets on a truck a product counts. */
  public int threshold(int product) {
    return policy == Splitting.FEWEST_SPLITS ? 1 : pallets.get(product);
  }

  /** What a product that counts adds. */
  public int step() {
    return policy == Splitting.FEWEST_SPLITS ? 1 : -1;
  }

  /** The term's sum over a packing that splits nothing. */
  public long unsplit() {
    return (long) step() * pallets.size();
  }

  @Override
  public List<Step> steps() {
    return IntStream.range(0, pallets.size())
        .mapToObj(product -> new Step(product, threshold(product), step()))
        .toList();
  }

  @Override
  public long valueOf(Column column) {
    long value = 0;
    for (int k = 0; k < column.size() && column.item(k) < pallets.size(); k++) {
      value += column.count(k) >= threshold(column.item(k)) ? step() : 0;
    }
    return value;
  }

  @Override
  public long most() {
    return Math.max(0, unsplit());
  }

  @Override
  public long least() {
    return Math.min(0, unsplit());
  }

  @Override
  public boolean monotone() {
    return step() > 0;
  }
}
