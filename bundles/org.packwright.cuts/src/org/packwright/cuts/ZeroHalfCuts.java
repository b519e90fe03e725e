package org.packwright.cuts;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.CutSeparator;
import org.packwright.api.solve.Node;

/** The separator {@code zero-half}. */
@Component
public final class ZeroHalfCuts implements CutSeparator {
  private static final Parameter<Integer> ROOT_ROUNDS =
      Parameter.integer("root-rounds", 10, 0, 10_000, "The most rounds at the root.");
  private static final Parameter<Integer> NODE_ROUNDS =
      Parameter.integer("node-rounds", 0, 0, 10_000, "The most rounds at any other node.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "zero-half",
              "Finds a set of classes with an odd number of copies, which all columns of reduced cost zero take in pairs; a packing must leave one copy over.")
          .citing(
              "Caprara, Fischetti and Letchford (2000), On the separation of maximally violated mod-k cuts")
          .with(ROOT_ROUNDS, NODE_ROUNDS)
          .imposing(Rank1Term.class);

  private static final double LEAST_VIOLATION = 0.2;

  /** The elimination takes cubic time. */
  private static final int MOST_CLASSES = 2000;

  /** No completion table sees a cut, so one that touches most patterns makes pricing slow. */
  private static final int MOST_CLASSES_IN_A_CUT = 40;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return problem.items().size() > MOST_CLASSES
        ? Optional.of("it takes at most " + MOST_CLASSES + " classes")
        : Optional.empty();
  }

  @Override
  public Worker start(Context context) {
    return (node, round) -> {
      if (round >= context.settings().get(node.depth() == 0 ? ROOT_ROUNDS : NODE_ROUNDS)) {
        return List.of();
      }
      FractionalSupport support = new FractionalSupport(node, context.root());
      List<Integer> items = oddSet(node, context.root(), support).stream().boxed().toList();
      Rank1Term term =
          new Rank1Term(items, Collections.nCopies(items.size(), 1), 2, Optional.empty());
      if (items.isEmpty() || items.size() > MOST_CLASSES_IN_A_CUT) {
        return List.of();
      }
      return support.violation(term) < LEAST_VIOLATION
          ? List.of()
          : List.of(
              Row.atMost(
                  Measure.of("pairs among " + items.size() + " classes", term),
                  support.limit(term)));
    };
  }

  private static BitSet oddSet(Node node, PatternProblem root, FractionalSupport support) {
    int classes = root.items().size();
    ParitySystem system = new ParitySystem(classes);
    BitSet oddDemands = new BitSet();
    IntStream.range(0, classes)
        .filter(item -> support.copies(item) % 2 == 1)
        .forEach(oddDemands::set);
    system.require(oddDemands, true);
    support.shares.stream()
        .sorted(Comparator.comparingDouble(share -> -share.value()))
        .forEach(share -> system.require(oddCounts(share.column()), false));

    // The LP evades a cut at no cost by any column of reduced cost zero with an odd count.
    boolean inescapable =
        node.columns().stream()
            .filter(column -> node.reducedCost(column) < Node.TOLERANCE)
            .allMatch(column -> system.require(oddCounts(node.problem().expand(column)), false));
    return inescapable ? system.solution() : new BitSet();
  }

  private static BitSet oddCounts(Column column) {
    BitSet odd = new BitSet();
    IntStream.range(0, column.size())
        .forEach(k -> odd.set(column.item(k), column.count(k) % 2 == 1));
    return odd;
  }
}
