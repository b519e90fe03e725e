package org.packwright.cartons.heuristics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.Decision;
import org.packwright.api.model.Fix;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Packing;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Dive;
import org.packwright.api.solve.Node;
import org.packwright.cartons.model.CartonRule;
import org.packwright.cartons.model.FilledCartons;
import org.packwright.cartons.model.Order;

/** The dives of one stage, which share a number of LP solves. */
final class CartonDives implements Dive.Strategy {
  private static final int MOST_FREED = 6;
  private static final int DIVES_PER_RESTART = 4;

  /** Whole cartons are fixed together only while the LP has more than this many. */
  private static final int ENDGAME = 8;

  private final Context context;
  private final RandomGenerator random;
  private final Dive dive;
  private int probesLeft;
  private double noise;

  CartonDives(Context context, int probes) {
    this.context = context;
    random = context.random();
    probesLeft = probes;
    dive = new Dive(context, this, new Dive.Backtracking(1, 0, 0));
  }

  void from(Node root) {
    context.log(
        "the LP over the layouts found is worth "
            + String.format(Locale.ROOT, "%.2f", root.problem().objective().shown(root.value())));
    for (int round = 0; dive.isPromising(root); round++) {
      probesLeft--;
      List<Fix> kept =
          !root.problem().fixed().bins().isEmpty()
              ? List.of()
              : round % DIVES_PER_RESTART == 0 ? cautiousStart(root) : betterCartons(root);
      noise = round == 0 ? 0 : 0.5;
      dive.from(kept.isEmpty() ? root : root.probe(kept, Node.Effort.FULL));
    }
  }

  /**
   * Where the second stage's LP uses up all cartons, a dive runs out of them near its end. So the
   * bulk of a large order is fixed under a stricter row, which keeps part of a carton in reserve.
   */
  private List<Fix> cautiousStart(Node root) {
    long most = CartonRule.mostCartons(root.problem());
    if (root.problem().stage() == 0 || most <= ENDGAME || cartons(root) < most - 0.5) {
      return List.of();
    }
    Order order = Order.of(root.problem());
    double spare = most - (double) order.room(order.counts()) / (double) order.capacity();
    Measure parts = Measure.of("parts of cartons", new FilledCartons());
    Packing fixed = Packing.EMPTY;
    for (long reserve =
            (long) (FilledCartons.PARTS * Math.min(1, spare) * random.nextDouble(0.15, 0.45));
        reserve > 1 && dive.isPromising(root);
        reserve /= 2) {
      List<Decision> decisions = new ArrayList<>(fixes(fixed.bins()));
      decisions.add(Row.atMost(parts, FilledCartons.PARTS * most - reserve));
      for (Node node = probeFully(root, decisions);
          dive.isPromising(node);
          node = probeFully(node, steps(node, 0.1).getFirst())) {
        if (cartons(node) < 2) {
          return fixes(node.problem().fixed().bins());
        }
        fixed = node.problem().fixed();
      }
    }
    return fixes(fixed.bins());
  }

  /** While only cartons count, a few rounds do as long as the LP keeps clear of the next one. */
  @Override
  public Node probe(Node node, List<Fix> fixes) {
    if (node.problem().stage() > 0) {
      return probeFully(node, fixes);
    }
    probesLeft--;
    Node child = node.probe(fixes, Node.Effort.FEW_ROUNDS);
    double slack = Math.ceil(node.value() - Node.TOLERANCE) - node.value();
    boolean clear =
        child.feasible() && child.value() <= node.value() + slack / (1 + cartons(child));
    return clear ? child : child.probe(List.of(), Node.Effort.FULL);
  }

  private Node probeFully(Node node, List<? extends Decision> decisions) {
    probesLeft--;
    return node.probe(decisions, Node.Effort.FULL);
  }

  private static double cartons(Node node) {
    return node.solution().stream()
        .filter(share -> share.column().size() > 0)
        .mapToDouble(Node.Share::value)
        .sum();
  }

  private static List<Fix> fixes(Map<Column, Long> bins) {
    return bins.entrySet().stream().map(bin -> new Fix(bin.getKey(), bin.getValue())).toList();
  }

  @Override
  public boolean goesOn() {
    return probesLeft > 0;
  }

  @Override
  public List<List<Fix>> steps(Node node, Set<Column> tabu) {
    Map<Column, Long> roundedUp = new LinkedHashMap<>();
    node.solution()
        .forEach(share ->
            roundedUp.put(share.column(), (long) Math.ceil(share.value() - Node.TOLERANCE)));
    Packing packing = new Packing(roundedUp);
    long[] packed = packing.packed(node.problem().items().size());
    if (IntStream.range(0, packed.length)
        .allMatch(box -> packed[box] >= node.problem().item(box).required())) {
      context.offer(node.problem().complete(packing));
    }
    return steps(node, noise);
  }

  /** The ways on from a node, the most promising first. */
  private List<List<Fix>> steps(Node node, double noise) {
    List<List<Fix>> steps = new ArrayList<>();
    double share = 1 - ENDGAME / cartons(node);
    List<Node.Share> used =
        node.solution().stream().filter(candidate -> candidate.column().size() > 0).toList();
    List<Fix> bulk =
        used.stream()
            .map(candidate ->
                new Fix(
                    candidate.column(),
                    (long)
                        Math.min(
                            candidate.value() + Node.TOLERANCE, candidate.value() * share + 0.5)))
            .filter(fix -> fix.count() > 0)
            .toList();
    if (!bulk.isEmpty()) {
      steps.add(bulk);
    }
    Map<Column, Double> appeal = new LinkedHashMap<>();
    used.forEach(candidate ->
        appeal.put(
            candidate.column(),
            Math.min(1.5, candidate.value()) + noise * 2 * random.nextDouble()));
    appeal.entrySet().stream()
        .sorted(Map.Entry.<Column, Double>comparingByValue().reversed())
        .forEach(entry -> steps.add(List.of(new Fix(entry.getKey(), 1))));
    return steps;
  }

  /**
   * The best packing without a few cartons, of which those that the root's LP dislikes are the
   * likelier.
   */
  private List<Fix> betterCartons(Node root) {
    Map<Column, Long> kept = new LinkedHashMap<>(context.best().orElse(Packing.EMPTY).bins());

    for (int freed = random.nextInt(2, MOST_FREED + 1); freed > 0 && !kept.isEmpty(); freed--) {
      List<Column> columns = List.copyOf(kept.keySet());
      Column column =
          random
              .ints(freed % 2 == 0 ? 1 + columns.size() / 2 : 1, 0, columns.size())
              .mapToObj(columns::get)
              .max(Comparator.comparingDouble(root::reducedCost))
              .orElseThrow();
      kept.computeIfPresent(column, (_, count) -> count == 1 ? null : count - 1);
    }
    return fixes(kept);
  }
}
