package org.packwright.api.variant;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.model.BinRule;
import org.packwright.api.model.BinType;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleGraph;
import org.packwright.api.model.RuleRestriction;

/**
 * An instance of a {@link RuleVariant} in whole numbers, with equal items gathered into classes.
 * All fields of type {@code NUMBER} are multiplied by one power of ten, so that {@link
 * Fields#whole} reads them exactly; those whose key is {@code cost} or ends in {@code Cost} are
 * multiplied by another.
 *
 * @since 1.1
 */
public final class ItemTable {
  private static final int MOST_DIGITS = 12;

  /** By class, its rows as the user gave them. */
  final List<List<Fields>> members;

  private final int sizeDecimals;
  private final int costDecimals;
  private final Fields data;
  private final List<Fields> rows;
  private final List<ItemClass> classes = new ArrayList<>();

  ItemTable(ItemRows given, boolean required, boolean merged) {
    sizeDecimals = decimals(given, false);
    costDecimals = decimals(given, true);
    if (costDecimals > MOST_DIGITS) {
      throw new InputException("a cost has more than " + MOST_DIGITS + " decimals");
    }
    Fields whole = scaled(given.data, given.schema.fields());
    for (Schema.Table table : given.schema.tables()) {
      whole =
          whole.with(
              table.key(),
              whole.rows(table.key()).stream().map(row -> scaled(row, table.columns())).toList());
    }
    data = whole;
    List<Schema.Field> columns = given.schema.tables().getFirst().columns();
    Map<Object, List<Fields>> groups = new LinkedHashMap<>();
    for (Fields item : given.items) {
      if (item.whole("count") > 0) {
        groups
            .computeIfAbsent(
                merged ? scaled(item, columns).without("id").without("count") : item,
                _ -> new ArrayList<>())
            .add(item);
      }
    }
    members = List.copyOf(groups.values());
    rows = members.stream().map(group -> scaled(group.getFirst(), columns)).toList();
    double volume = 0;
    for (int item = 0; item < rows.size(); item++) {
      List<Fields> group = members.get(item);
      long count = group.stream().mapToLong(row -> row.whole("count")).sum();
      String name = group.getFirst().text("id") + (group.size() > 1 ? " and equal" : "");
      long[] size = {rows.get(item).whole("size")};
      classes.add(
          required
              ? ItemClass.of(name, count, size)
              : new ItemClass(name, size, 0, List.of(new ItemClass.Tier(count, 0))));
      volume += (double) count * size[0];
    }
    if (volume > 0x1p61) {
      throw new InputException("the items' sizes add up to more than 18 digits");
    }
  }

  private static int decimals(ItemRows given, boolean costs) {
    Stream<BigDecimal> amounts =
        Stream.concat(
            amounts(given.data, given.schema.fields(), costs),
            given.schema.tables().stream()
                .flatMap(table ->
                    given.data.rows(table.key()).stream()
                        .flatMap(row -> amounts(row, table.columns(), costs))));
    return Math.max(
        0, amounts.mapToInt(amount -> amount.stripTrailingZeros().scale()).max().orElse(0));
  }

  private static Stream<BigDecimal> amounts(Fields row, List<Schema.Field> fields, boolean costs) {
    return numberKeys(row, fields).filter(key -> isCost(key) == costs).map(row::number);
  }

  private static Stream<String> numberKeys(Fields row, List<Schema.Field> fields) {
    return fields.stream()
        .filter(field -> field.type() == Schema.Type.NUMBER)
        .map(Schema.Field::key)
        .filter(row::has);
  }

  private static boolean isCost(String key) {
    return key.equals("cost") || key.endsWith("Cost");
  }

  private Fields scaled(Fields row, List<Schema.Field> fields) {
    Fields whole = row;
    for (String key : numberKeys(row, fields).toList()) {
      int decimals = isCost(key) ? costDecimals : sizeDecimals;
      BigDecimal amount = row.number(key).stripTrailingZeros();
      if (amount.signum() != 0
          && (long) amount.precision() - amount.scale() + decimals > MOST_DIGITS) {
        throw row.fault(
            "\""
                + key
                + "\" has more than "
                + MOST_DIGITS
                + " digits at the "
                + decimals
                + " decimals that the instance needs");
      }
      whole =
          whole.with(
              key, amount.signum() == 0 ? 0 : amount.movePointRight(decimals).longValueExact());
    }
    return whole;
  }

  /** The instance's data. */
  public Fields data() {
    return data;
  }

  /** A cost of 1, as these whole numbers have it. */
  public long unitCost() {
    return BigDecimal.ONE.movePointRight(costDecimals).longValueExact();
  }

  /** By class, the row of its first item. */
  public List<Fields> classes() {
    return rows;
  }

  /** By class, the numbers in a column. */
  public long[] column(String key) {
    return rows.stream().mapToLong(row -> row.whole(key)).toArray();
  }

  /**
   * The problem of packing into the fewest bins of a capacity, to which conflicts or restrictions
   * can be added.
   */
  public PatternProblem problem(long capacity) {
    return PatternProblem.of(
        classes,
        List.of(BinType.of("bin", capacity)),
        List.of(Objective.of(Measure.of("bins", LinearTerm.perBin(1)))));
  }

  /** The problem of packing into the fewest bins under a rule whose steps cost nothing. */
  public PatternProblem problem(long capacity, BinRule<?> rule) {
    PatternProblem plain = problem(capacity);
    return plain.with(new RuleRestriction(rule, classes, plain.binTypes()));
  }

  /**
   * The problem of packing at the least cost: an amount for each bin, which may be negative, and
   * the rule's steps.
   */
  public PatternProblem problem(long capacity, BinRule<?> rule, long binCost) {
    List<BinType> bins = List.of(BinType.of("bin", capacity));
    RuleRestriction restriction = new RuleRestriction(rule, classes, bins);
    double dearest =
        Math.abs(binCost) + (double) restriction.graph().map(RuleGraph::mostCost).orElse(0L);
    long mostBins =
        classes.stream().mapToLong(item -> item.size()[0] == 0 ? 1 : item.count()).sum();
    if (dearest * mostBins > 0x1p62) {
      throw new InputException(
          "the costs could add up to more than 18 digits; use fewer decimals or a larger unit");
    }
    boolean free = restriction.graph().filter(graph -> graph.mostCost() == 0).isPresent();
    Measure cost =
        Measure.of("cost", free ? LinearTerm.perBin(binCost) : restriction.cost(binCost));
    return PatternProblem.of(
            classes,
            bins,
            List.of(
                new Objective(cost, BigDecimal.ONE.movePointLeft(costDecimals), BigDecimal.ZERO)))
        .with(restriction);
  }
}
