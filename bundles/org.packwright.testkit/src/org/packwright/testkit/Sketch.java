package org.packwright.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Decision;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Term;

/**
 * A small problem in a form that can be shrunk.
 *
 * @param salt decides, by their names, which items the features touch
 */
record Sketch(List<ItemClass> items, List<Offer> bins, Set<Feature> features, long salt) {
  /** A bin type with its cost. */
  record Offer(BinType type, long cost) {}

  /** What a problem may have beyond sizes, costs and counts. */
  enum Feature {
    BIN_LIMIT,
    CONFLICTS,
    BARRED_ITEMS,
    ITEM_COSTS,
    NONLINEAR_COST,
    RESTRICTION,
    EARLIER_STAGE,
    EXACT_COVER
  }

  PatternProblem problem() {
    List<Objective> stages = new ArrayList<>();
    if (features.contains(Feature.EARLIER_STAGE)) {
      stages.add(Objective.of(Measure.of("bins", LinearTerm.perAnyBin(bins.size(), 1))));
    }
    stages.add(Objective.of(new Measure("cost", cost(), Measure.Skipped.PENALTY)));
    PatternProblem problem =
        PatternProblem.of(items, bins.stream().map(bin -> barring(bin.type)).toList(), stages)
            .with(rules());
    if (features.contains(Feature.BIN_LIMIT)) {
      problem = problem.withMaxBins(2 + Math.floorMod(salt, 3));
    }
    return features.contains(Feature.EXACT_COVER) ? problem.withExactCover() : problem;
  }

  private Term cost() {
    if (features.contains(Feature.NONLINEAR_COST)) {
      return new Oddities.Variety(bins.getFirst().cost);
    }
    List<LinearTerm.ItemAmount> amounts = new ArrayList<>();
    for (int type = 0; type < bins.size(); type++) {
      for (int item = 0; item < items.size(); item++) {
        if (touches(Feature.ITEM_COSTS, bins.get(type).type.name(), item)) {
          amounts.add(new LinearTerm.ItemAmount(type, item, 2));
        }
      }
    }
    return new LinearTerm(bins.stream().map(Offer::cost).toList(), amounts);
  }

  private BinType barring(BinType type) {
    BitSet barred = new BitSet();
    IntStream.range(0, items.size())
        .filter(item -> bins.size() > 1 && touches(Feature.BARRED_ITEMS, type.name(), item))
        .forEach(barred::set);
    return new BinType(type.name(), type.capacity(), type.least(), type.most(), barred);
  }

  private List<Decision> rules() {
    List<Decision> rules = new ArrayList<>();
    for (int first = 0; first < items.size(); first++) {
      for (int second = first; second < items.size(); second++) {
        if (touches(Feature.CONFLICTS, items.get(first).name(), second)) {
          rules.add(new Conflict(first, second));
        }
      }
    }
    if (features.contains(Feature.RESTRICTION)) {
      rules.add(new Oddities.FewCopies(2));
    }
    return rules;
  }

  private boolean touches(Feature feature, String name, int item) {
    return features.contains(feature)
        && new SplittableRandom(salt + (feature + name + items.get(item).name()).hashCode())
                .nextInt(4)
            == 0;
  }

  /** The sketches that are one step simpler. */
  List<Sketch> simpler() {
    List<Sketch> simpler = new ArrayList<>();
    for (Feature feature : features) {
      Set<Feature> fewer = EnumSet.copyOf(features);
      fewer.remove(feature);
      simpler.add(new Sketch(items, bins, fewer, salt));
    }
    steps(items, Sketch::simplerItems)
        .forEach(list -> simpler.add(new Sketch(list, bins, features, salt)));
    steps(bins, Sketch::simplerOffers)
        .forEach(list -> simpler.add(new Sketch(items, list, features, salt)));
    if (items.getFirst().size().length > 1) {
      simpler.add(resized(numbers -> Arrays.copyOfRange(numbers, 1, numbers.length)));
      simpler.add(resized(numbers -> Arrays.copyOf(numbers, numbers.length - 1)));
    }
    if (bins.getFirst().type.capacity()[0] > 1000) {
      simpler.add(
          resized(
              numbers -> LongStream.of(numbers).map(number -> Math.ceilDiv(number, 10)).toArray()));
    }
    return simpler;
  }

  /** The lists with one element dropped or replaced by a simpler one. */
  private static <T> List<List<T>> steps(List<T> list, Function<T, List<T>> simplify) {
    List<List<T>> lists = new ArrayList<>();
    for (int index = 0; index < list.size(); index++) {
      if (list.size() > 1) {
        lists.add(new ArrayList<>(list));
        lists.getLast().remove(index);
      }
      for (T replacement : simplify.apply(list.get(index))) {
        lists.add(new ArrayList<>(list));
        lists.getLast().set(index, replacement);
      }
    }
    return lists;
  }

  private static List<ItemClass> simplerItems(ItemClass item) {
    List<ItemClass> simpler = new ArrayList<>();
    if (item.count() > 1) {
      simpler.add(item.without(1));
    }
    if (!item.optional().isEmpty()) {
      simpler.add(ItemClass.of(item.name(), item.count(), item.size()));
    }
    return simpler;
  }

  private static List<Offer> simplerOffers(Offer bin) {
    List<Offer> simpler = new ArrayList<>();
    if (bin.type.least() > 0 || bin.type.most() != BinType.UNLIMITED) {
      simpler.add(new Offer(bin.type.limited(0, BinType.UNLIMITED), bin.cost));
    }
    if (bin.cost != 1) {
      simpler.add(new Offer(bin.type, 1));
    }
    return simpler;
  }

  Sketch resized(UnaryOperator<long[]> change) {
    return new Sketch(
        items.stream()
            .map(item ->
                new ItemClass(
                    item.name(), change.apply(item.size()), item.required(), item.optional()))
            .toList(),
        bins.stream()
            .map(bin ->
                new Offer(
                    BinType.of(bin.type.name(), change.apply(bin.type.capacity()))
                        .limited(bin.type.least(), bin.type.most()),
                    bin.cost))
            .toList(),
        features,
        salt);
  }

  /** Whether every required item has a bin that takes it, as variants make sure. */
  boolean isSensible() {
    PatternProblem problem = problem();
    return IntStream.range(0, items.size())
        .allMatch(item ->
            items.get(item).required() == 0
                || IntStream.range(0, bins.size())
                    .anyMatch(type -> problem.mostCopies(type, item) > 0));
  }
}
