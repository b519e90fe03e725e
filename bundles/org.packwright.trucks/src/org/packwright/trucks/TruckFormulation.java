package org.packwright.trucks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.variant.Formulation;
import org.packwright.trucks.bound.TrucksNeeded;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.SplitTerm;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.order.Category;
import org.packwright.trucks.order.Load;
import org.packwright.trucks.order.Order;
import org.packwright.trucks.order.Product;
import org.packwright.trucks.order.Splitting;
import org.packwright.trucks.order.TruckType;

/**
 * An order as a pattern problem over weight and pallets. A divisible product is a class whose
 * copies are its pallets; these classes come first. The other products are single copies, and equal
 * ones share a class.
 */
final class TruckFormulation implements Formulation {
  private record Shape(Category category, int pallets, BigDecimal palletWeight) {}

  private final Order order;
  private final List<List<Product>> classes = new ArrayList<>();
  private final PatternProblem problem;
  private final Cargo cargo;

  TruckFormulation(Order order) {
    this.order = order;
    Map<Shape, List<Product>> equal = new LinkedHashMap<>();
    for (Product product : order.products()) {
      if (isDivisible(product)) {
        classes.add(List.of(product));
      } else if (product.pallets() > 0) {
        Shape shape = new Shape(product.category(), product.pallets(), product.palletWeight());
        equal.computeIfAbsent(shape, _ -> new ArrayList<>()).add(product);
      }
    }
    classes.addAll(equal.values());
    classes.forEach(products -> requireFit(products.getFirst()));
    WeightScale scale = new WeightScale(order);
    PatternProblem covering =
        PatternProblem.of(
            classes.stream().map(products -> itemClass(products, scale)).toList(),
            Stream.of(TruckType.values()).map(type -> binType(type, scale)).toList(),
            objectives());
    // Covering a product twice would earn the reward for keeping it whole twice.
    problem =
        order.splitting() == Splitting.FEWEST_SPLIT_PRODUCTS ? covering.withExactCover() : covering;
    cargo = new Cargo(problem);
  }

  private boolean isDivisible(Product product) {
    return order.splitting() != Splitting.FORBIDDEN && product.pallets() > 1;
  }

  private void requireFit(Product product) {
    String limit = Order.plain(order.weightLimit());
    if (product.palletWeight().compareTo(order.weightLimit()) > 0) {
      throw new InfeasibleException(
          "one pallet of product \"%s\" weighs %s, and a truck carries %s"
              .formatted(product.id(), Order.plain(product.palletWeight()), limit));
    }
    BigDecimal weight = product.weightOf(product.pallets());
    if (!isDivisible(product)
        && (product.pallets() > order.palletLimit() || weight.compareTo(order.weightLimit()) > 0)) {
      throw new InfeasibleException(
          "product \"%s\" (%s pallets, weight %s) is too large for one truck (%s pallets, weight %s)"
                  .formatted(
                      product.id(),
                      product.pallets(),
                      Order.plain(weight),
                      order.palletLimit(),
                      limit)
              + "; allow splitting: set \"splitting\" to fewest-splits or fewest-split-products");
    }
  }

  private ItemClass itemClass(List<Product> products, WeightScale scale) {
    Product first = products.getFirst();
    long palletWeight = scale.units(first.palletWeight());
    return isDivisible(first)
        ? ItemClass.of(first.id(), first.pallets(), palletWeight, 1)
        : ItemClass.of(
            first.id(), products.size(), palletWeight * first.pallets(), first.pallets());
  }

  private BinType binType(TruckType type, WeightScale scale) {
    BitSet barred = new BitSet();
    for (int item = 0; item < classes.size(); item++) {
      barred.set(item, !type.takes(classes.get(item).getFirst().category().bit()));
    }
    long[] capacity = {scale.limit(), order.palletLimit()};
    return new BinType(type.id(), capacity, 0, BinType.UNLIMITED, barred);
  }

  private List<Objective> objectives() {
    List<Objective> stages =
        new ArrayList<>(TruckStages.COUNTS.stream().map(Objective::of).toList());
    if (order.splitting() != Splitting.FORBIDDEN) {
      SplitTerm term =
          new SplitTerm(
              order.splitting(),
              order.products().stream().filter(this::isDivisible).map(Product::pallets).toList());
      String name = order.splitting() == Splitting.FEWEST_SPLITS ? "splits" : "split products";
      stages.add(
          new Objective(
              Measure.of(name, term), BigDecimal.ONE, BigDecimal.valueOf(-term.unsplit())));
    }
    return stages;
  }

  @Override
  public PatternProblem problem() {
    return problem;
  }

  @Override
  public Packing tidy(Packing packing) {
    return packing.map(column -> cargo.column(cargo.contents(column)));
  }

  @Override
  public List<Row> stageRows(List<Long> earlier) {
    return TrucksNeeded.of(cargo).rows(earlier.size());
  }

  @Override
  public List<Fields> bins(Packing packing) {
    List<Iterator<Product>> unloaded = classes.stream().map(List::iterator).toList();
    Map<Map<Product, Long>, Long> trucks = new LinkedHashMap<>();
    packing
        .bins()
        .forEach((column, count) -> {
          for (long truck = 0; truck < count; truck++) {
            trucks.merge(palletsOf(column, unloaded), 1L, Long::sum);
          }
        });
    return trucks.entrySet().stream()
        .map(entry -> new Load(entry.getValue(), entry.getKey()))
        .sorted(Comparator.comparingInt(load -> -coldness(load.type())))
        .map(Load::toFields)
        .toList();
  }

  private static int coldness(TruckType type) {
    return 2 * (type.countIn(TruckStages.FROZEN) + type.countIn(TruckStages.REFRIGERATED))
        - type.countIn(TruckStages.MIXED);
  }

  private Map<Product, Long> palletsOf(Column column, List<Iterator<Product>> unloaded) {
    Map<Product, Long> pallets = new LinkedHashMap<>();
    for (int k = 0; k < column.size(); k++) {
      int item = column.item(k);
      if (cargo.isDivisible(item)) {
        pallets.put(classes.get(item).getFirst(), (long) column.count(k));
      } else {
        for (int copy = 0; copy < column.count(k); copy++) {
          Product product = unloaded.get(item).next();
          pallets.put(product, (long) product.pallets());
        }
      }
    }
    return pallets;
  }
}
