package org.packwright.variants.setups;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.ItemTable;
import org.packwright.api.variant.RuleVariant;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/** Each class of items in a bin takes some room for its setup, and costs something. */
@Component(service = Variant.class)
public final class SetupsVariant extends RuleVariant {
  static final String ID = "setups";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            ID,
            "Packs items at the least cost of bins and setups; each class in a bin takes room for its setup.")
        .citing("Baldacci, Ciccarelli, Coniglio, Dose and Furini");
  }

  @Override
  public Schema schema() {
    Schema items =
        schemaOf(
            List.of(
                CAPACITY, Schema.Field.optional("binCost", "Cost of a bin", Schema.Type.NUMBER)),
            Schema.Field.required("class", "Class", Schema.Type.TEXT, "family"));
    Schema.Table classes =
        new Schema.Table(
            "classes",
            "Classes",
            List.of(
                Schema.Field.required("id", "Class", Schema.Type.TEXT, "family"),
                Schema.Field.required(
                    "setupSize", "Setup size", Schema.Type.NUMBER, "setup weight"),
                Schema.Field.required("setupCost", "Setup cost", Schema.Type.NUMBER)));
    return new Schema(items.fields(), List.of(items.tables().getFirst(), classes));
  }

  @Override
  protected PatternProblem problem(ItemTable table) {
    List<Fields> classes = table.data().rows("classes");
    Set<String> ids = new HashSet<>();
    for (Fields row : classes) {
      if (!ids.add(row.text("id"))) {
        throw row.fault("two classes have the id \"" + row.text("id") + "\"");
      }
    }
    int[] classOf =
        table.classes().stream()
            .mapToInt(item -> classes.indexOf(setupOf(table.data(), item)))
            .toArray();
    ClassSetups rule =
        new ClassSetups(
            classOf,
            classes.stream().mapToLong(row -> row.whole("setupSize")).toArray(),
            classes.stream().mapToLong(row -> row.whole("setupCost")).toArray());
    return table.problem(
        table.data().whole("capacity"), rule, table.data().whole("binCost", table.unitCost()));
  }

  private static Fields setupOf(Fields instance, Fields item) {
    return instance.rows("classes").stream()
        .filter(row -> row.text("id").equals(item.text("class")))
        .findFirst()
        .orElseThrow(() -> item.fault("there is no class \"" + item.text("class") + "\""));
  }

  @Override
  protected BigDecimal checkBin(Fields instance, List<Fields> contents) {
    requireWithin(load(contents), limitOf(instance, contents));
    return instance
        .number("binCost", BigDecimal.ONE)
        .add(sumOfSetups(instance, contents, "setupCost"));
  }

  @Override
  protected BigDecimal limitOf(Fields instance, List<Fields> contents) {
    return instance.number("capacity").subtract(sumOfSetups(instance, contents, "setupSize"));
  }

  private static BigDecimal sumOfSetups(Fields instance, List<Fields> contents, String key) {
    return contents.stream()
        .map(item -> setupOf(instance, item))
        .distinct()
        .map(row -> row.number(key))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  @Override
  protected Comparator<Fields> drawingOrder() {
    return Comparator.comparing(item -> item.text("class"));
  }
}
