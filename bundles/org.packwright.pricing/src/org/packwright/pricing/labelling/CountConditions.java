package org.packwright.pricing.labelling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.packwright.api.model.BinaryDigits;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.StepTerm;
import org.packwright.api.model.Term;
import org.packwright.api.solve.PricingProblem;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.PenaltyCounters;

/**
 * Penalties that are due if the counts of some classes all meet conditions. A label's state is the
 * set of those that it has escaped, of the ones with classes still to come; so a penalty on one
 * class is only a cost on its arcs.
 */
final class CountConditions {
  private record Condition(int item, IntPredicate test) {}

  private record Charge(int index, long weight, List<Condition> conditions) {}

  /** The classes of the knapsack. Those that make states come first, while labels are few. */
  final List<Integer> order;

  /** What is due on any bin. */
  final long constant;

  private final Map<Integer, List<Charge>> byItem = new HashMap<>();
  private final Map<Integer, Integer> lastItem = new HashMap<>();

  CountConditions(Knapsack knapsack) {
    Set<Integer> items = new LinkedHashSet<>(IntStream.of(knapsack.items).boxed().toList());
    Set<Integer> ordered = new LinkedHashSet<>();
    long due = 0;
    int index = 0;
    for (PricingProblem.Penalty penalty : PenaltyCounters.withStepsApart(knapsack.penalties)) {
      List<Condition> all = conditions(penalty.term(), knapsack.types[0]);
      if (all.stream().allMatch(one -> items.contains(one.item) || one.test.test(0))) {
        List<Integer> own =
            all.stream().map(Condition::item).filter(items::contains).distinct().toList();
        Charge charge = new Charge(index++, penalty.weight(), all);
        own.forEach(item -> byItem.computeIfAbsent(item, _ -> new ArrayList<>()).add(charge));
        due += own.isEmpty() ? penalty.weight() : 0;
        ordered.addAll(own.size() > 1 ? own : List.of());
      }
    }
    constant = due;
    ordered.addAll(items);
    order = List.copyOf(ordered);
    order.forEach(item -> chargesOn(item).forEach(charge -> lastItem.put(charge.index, item)));
  }

  static boolean expresses(Term term) {
    return term instanceof StepTerm
        || term instanceof ComponentBounds
        || term instanceof BinaryDigits;
  }

  private static List<Condition> conditions(Term term, int type) {
    return switch (term) {
      case ComponentBounds set when set.appliesTo(type) ->
          set.bounds().stream()
              .map(bound -> new Condition(bound.item(), count -> count >= bound.count()))
              .toList();
      case BinaryDigits set when set.appliesTo(type) ->
          set.digits().stream().map(digit -> new Condition(digit.item(), digit::isIn)).toList();
      default -> List.of(new Condition(-1, _ -> false));
    };
  }

  private List<Charge> chargesOn(int item) {
    return byItem.getOrDefault(item, List.of());
  }

  /** Moves a state past a class with some count, and returns what falls due. */
  long pass(BitSet escaped, int item, int count) {
    long due = 0;
    for (Charge charge : chargesOn(item)) {
      if (charge.conditions.stream().anyMatch(one -> one.item == item && !one.test.test(count))) {
        escaped.set(charge.index);
      }
      if (lastItem.getOrDefault(charge.index, -1) == item) {
        due += escaped.get(charge.index) ? 0 : charge.weight;
        escaped.clear(charge.index);
      }
    }
    return due;
  }
}
