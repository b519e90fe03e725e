package org.packwright.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.solve.Node;

/**
 * The fractional part of an LP solution, seen from the original classes that have a single copy. A
 * merged item is seen through one of its members.
 */
final class Support {
  /** The fractional columns, over the original classes. */
  final List<Node.Share> shares = new ArrayList<>();

  /** Each column's single items. */
  final List<int[]> singles = new ArrayList<>();

  /** For each single item, how often it shares a bin with each other. */
  final Map<Integer, Map<Integer, Double>> together = new TreeMap<>();

  private final Map<Integer, BitSet> columnsOf = new HashMap<>();

  Support(Node node, PatternProblem root) {
    PatternProblem problem = node.problem();
    for (Node.Share share : node.solution()) {
      if (share.fractionality() > Node.TOLERANCE) {
        Column column = share.column();
        int[] items =
            IntStream.range(0, column.size())
                .flatMap(k ->
                    IntStream.of(problem.members(column.item(k)))
                        .filter(member -> root.item(member).count() == 1)
                        .limit(1))
                .sorted()
                .toArray();
        add(new Node.Share(problem.expand(column), share.value()), items);
      }
    }
  }

  private void add(Node.Share share, int[] items) {
    for (int item : items) {
      columnsOf.computeIfAbsent(item, _ -> new BitSet()).set(shares.size());
      Map<Integer, Double> neighbours = together.computeIfAbsent(item, _ -> new TreeMap<>());
      IntStream.of(items)
          .filter(other -> other != item)
          .forEach(other -> neighbours.merge(other, share.value(), Double::sum));
    }
    shares.add(share);
    singles.add(items);
  }

  Map<Integer, Double> neighboursOf(int item) {
    return together.getOrDefault(item, Map.of());
  }

  double activity(Rank1Term term) {
    return touching(term).mapToDouble(share -> share.value() * term.valueOf(share.column())).sum();
  }

  /** The cut with just the memory that leaves its coefficients in these columns as they are. */
  Rank1Term withLeastMemory(Rank1Term term) {
    BitSet memory = new BitSet();
    touching(term)
        .map(Node.Share::column)
        .filter(column -> term.valueOf(column) > 0)
        .forEach(column -> {
          int[] held =
              term.items().stream()
                  .mapToInt(Integer::intValue)
                  .filter(item -> column.countOf(item) > 0)
                  .toArray();
          IntStream.range(0, column.size())
              .map(column::item)
              .filter(item -> held[0] < item && item < held[held.length - 1])
              .forEach(memory::set);
        });
    return new Rank1Term(term.items(), term.numerators(), term.denominator(), Optional.of(memory));
  }

  private Stream<Node.Share> touching(Rank1Term term) {
    BitSet columns = new BitSet();
    term.items().forEach(item -> columns.or(columnsOf.getOrDefault(item, new BitSet())));
    return columns.stream().mapToObj(shares::get);
  }
}
