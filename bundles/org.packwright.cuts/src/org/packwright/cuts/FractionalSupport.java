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
 * An LP solution over the original classes, and which classes share its fractional columns. A
 * merged item is seen through its rarest member.
 */
final class FractionalSupport {
  /** The classes of each fractional column. */
  final List<int[]> fractional = new ArrayList<>();

  /** For each class, how often it shares a fractional column with each other. */
  final Map<Integer, Map<Integer, Double>> together = new TreeMap<>();

  private final PatternProblem root;
  final List<Node.Share> shares = new ArrayList<>();
  private final Map<Integer, BitSet> columnsOf = new HashMap<>();

  FractionalSupport(Node node, PatternProblem root) {
    this.root = root;
    PatternProblem problem = node.problem();
    problem.fixed().bins().forEach((column, count) -> add(new Node.Share(column, count)));
    for (Node.Share share : node.solution()) {
      Column column = share.column();
      add(new Node.Share(problem.expand(column), share.value()));
      if (share.fractionality() > Node.TOLERANCE) {
        link(
            IntStream.range(0, column.size())
                .map(k -> rarest(problem.members(column.item(k))))
                .distinct()
                .sorted()
                .toArray(),
            share.value());
      }
    }
  }

  private int rarest(int[] members) {
    return IntStream.of(members)
        .reduce((one, other) -> copies(other) < copies(one) ? other : one)
        .orElseThrow();
  }

  private void add(Node.Share share) {
    for (int k = 0; k < share.column().size(); k++) {
      columnsOf.computeIfAbsent(share.column().item(k), _ -> new BitSet()).set(shares.size());
    }
    shares.add(share);
  }

  private void link(int[] items, double value) {
    for (int item : items) {
      Map<Integer, Double> neighbours = together.computeIfAbsent(item, _ -> new TreeMap<>());
      IntStream.of(items)
          .filter(other -> other != item)
          .forEach(other -> neighbours.merge(other, value, Double::sum));
    }
    fractional.add(items);
  }

  long copies(int item) {
    return root.item(item).count();
  }

  Map<Integer, Double> neighboursOf(int item) {
    return together.getOrDefault(item, Map.of());
  }

  /** The most that a cut's left side can be in any packing. */
  long limit(Rank1Term term) {
    return term.items().stream().mapToLong(item -> term.numeratorOf(item) * copies(item)).sum()
        / term.denominator();
  }

  double violation(Rank1Term term) {
    return touching(term).mapToDouble(share -> share.value() * term.valueOf(share.column())).sum()
        - limit(term);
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
