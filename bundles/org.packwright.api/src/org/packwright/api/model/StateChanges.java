package org.packwright.api.model;

import java.util.stream.IntStream;

/**
 * How often a rule's state changes while a range of its layers goes into a bin: the setups of one
 * class, say, or whether the bin's first item is among them. It counts arcs of the {@link
 * RuleGraph}, so a row on it leaves pricing as easy as it was.
 *
 * @param from the first layer
 * @param to the layer after the last
 * @since 1.1
 */
public record StateChanges(RuleRestriction rule, int from, int to) implements Term {
  @Override
  public long valueOf(Column column) {
    long changes = 0;
    for (int layer : rule.changingLayers(column)) {
      changes += from <= layer && layer < to ? 1 : 0;
    }
    return changes;
  }

  @Override
  public long most() {
    long copies = 0;
    for (int layer = from; layer < to; layer++) {
      copies += changesOnceAtMost(layer) ? 1 : rule.items.get(rule.itemAt(layer)).count();
    }
    return copies;
  }

  private boolean changesOnceAtMost(int layer) {
    return rule.graph()
        .filter(graph ->
            IntStream.range(0, graph.states(layer))
                .noneMatch(state ->
                    graph.take(layer, state) instanceof RuleGraph.Arc first
                        && graph.take(layer, first.target()) instanceof RuleGraph.Arc second
                        && second.changes()))
        .isPresent();
  }

  /** This term summed over the bins, under a name for the search tree. */
  public Measure measure() {
    String first = rule.items.get(rule.itemAt(from)).name();
    return Measure.of(
        "state changes at "
            + (to - from == 1
                ? first
                : first + " to " + rule.items.get(rule.itemAt(to - 1)).name()),
        this);
  }
}
