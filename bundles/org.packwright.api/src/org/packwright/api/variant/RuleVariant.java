package org.packwright.api.variant;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.PatternProblem;

/**
 * A variant with one kind of bin and a table of items, given by a rule on a bin's contents. A
 * subclass names its fields, states the rule in {@link #problem}, and checks one bin in {@link
 * #checkBin}. Reading, validation, the pipeline, the drawing and the report follow from that.
 *
 * <p>An instance has a list {@code items}, each with a {@code size}, perhaps an {@code id} and a
 * {@code count}, and the subclass's own columns. Register a subclass with {@code @Component(service
 * = Variant.class)}.
 *
 * @since 1.1
 */
public abstract class RuleVariant implements Variant {
  /** The capacity of a bin, for {@link #schemaOf}. */
  protected static final Schema.Field CAPACITY =
      Schema.Field.required("capacity", "Capacity", Schema.Type.NUMBER);

  /** For subclasses. */
  protected RuleVariant() {}

  /** A schema with some single values, and items with some columns beside id, size and count. */
  protected static Schema schemaOf(List<Schema.Field> fields, Schema.Field... columns) {
    List<Schema.Field> all = new ArrayList<>();
    all.add(Schema.Field.optional("id", "Item", Schema.Type.TEXT, "name"));
    all.add(Schema.Field.required("size", "Size", Schema.Type.NUMBER, "length", "weight"));
    all.addAll(List.of(columns));
    all.add(Schema.Field.optional("count", "Count", Schema.Type.WHOLE, "quantity", "qty"));
    return new Schema(fields, List.of(new Schema.Table("items", "Items", List.copyOf(all))));
  }

  /**
   * States the problem, usually by {@link ItemTable#problem}.
   *
   * @throws InputException if the instance is malformed in a way that its schema cannot tell
   */
  protected abstract PatternProblem problem(ItemTable table);

  /**
   * Checks one bin from the instance alone, without the rule, and returns its cost.
   *
   * @param instance the instance's data, as the user gave it
   * @param contents rows of its items in their order, each with its {@code id}, and the copies in
   *     this bin as its {@code count}
   * @throws InputException saying what is wrong with the bin
   */
  protected abstract BigDecimal checkBin(Fields instance, List<Fields> contents);

  /** Whether all items must be packed. Otherwise they may be left out at no cost. */
  protected boolean packsAllItems() {
    return true;
  }

  /** Whether items that differ only in their ids are interchangeable, and so share a class. */
  protected boolean mergesEqualItems() {
    return true;
  }

  /**
   * The load that drawings and reports hold a bin against; by default the field {@code capacity}.
   */
  protected BigDecimal limitOf(Fields instance, List<Fields> contents) {
    return instance.number("capacity", load(contents));
  }

  /**
   * The order in which drawings and reports show a bin's items; by default that of the instance.
   */
  protected Comparator<Fields> drawingOrder() {
    return (_, _) -> 0;
  }

  /** The sum of the sizes in a bin. */
  protected static BigDecimal load(List<Fields> contents) {
    return contents.stream()
        .map(item -> item.number("size").multiply(item.number("count")))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Refuses a load above a limit, for {@link #checkBin}. */
  protected static void requireWithin(BigDecimal load, BigDecimal limit) {
    if (load.compareTo(limit) > 0) {
      throw new InputException(
          "its load of " + load.toPlainString() + " is above " + limit.toPlainString());
    }
  }

  @Override
  public boolean recognisedByHeadings() {
    return false;
  }

  @Override
  public final Formulation formulate(Instance instance) {
    ItemTable table =
        new ItemTable(new ItemRows(schema(), instance), packsAllItems(), mergesEqualItems());
    return new ItemTableFormulation(table, problem(table));
  }

  @Override
  public final List<BigDecimal> check(Instance instance, List<Fields> bins) {
    BigDecimal cost = BigDecimal.ZERO;
    for (ItemRows.Bins equal : read(instance, bins)) {
      try {
        cost =
            cost.add(
                checkBin(instance.data(), equal.contents())
                    .multiply(BigDecimal.valueOf(equal.count())));
      } catch (InputException e) {
        throw new InputException("the bin with " + equal.ids() + " is not valid: " + e.problem());
      }
    }
    return List.of(cost);
  }

  @Override
  public Drawing draw(Instance instance, List<Fields> bins) {
    return new BarPlan(this, instance.data(), read(instance, bins)).drawing();
  }

  @Override
  public Report report(Instance instance, List<Fields> bins) {
    return new BarPlan(this, instance.data(), read(instance, bins)).report();
  }

  private List<ItemRows.Bins> read(Instance instance, List<Fields> bins) {
    return new ItemRows(schema(), instance).binsOf(bins, packsAllItems());
  }
}
