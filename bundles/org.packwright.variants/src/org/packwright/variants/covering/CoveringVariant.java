package org.packwright.variants.covering;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.ItemTable;
import org.packwright.api.variant.RuleVariant;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/** As many bins as possible are filled to a threshold. Its value is minus their number. */
@Component(service = Variant.class)
public final class CoveringVariant extends RuleVariant {
  static final String ID = "covering";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            ID,
            "Fills the most bins to a threshold or more. A packing is valued at minus their number.")
        .citing("Martinovic, Delorme, Iori, Scheithauer and Strasdat");
  }

  @Override
  public Schema schema() {
    return schemaOf(List.of(Schema.Field.required("threshold", "Threshold", Schema.Type.NUMBER)));
  }

  @Override
  protected boolean packsAllItems() {
    return false;
  }

  @Override
  protected PatternProblem problem(ItemTable table) {
    long threshold = table.data().whole("threshold");
    if (threshold == 0) {
      throw table.data().fault("\"threshold\" must be above 0");
    }
    // A fuller bin than this could spare any of its items.
    long capacity = threshold - 1 + LongStream.of(table.column("size")).max().orElse(1);
    return table.problem(capacity, new Threshold(threshold), -table.unitCost());
  }

  @Override
  protected BigDecimal checkBin(Fields instance, List<Fields> contents) {
    if (load(contents).compareTo(limitOf(instance, contents)) < 0) {
      throw new InputException(
          "its load of " + load(contents).toPlainString() + " is below the threshold");
    }
    return BigDecimal.ONE.negate();
  }

  @Override
  protected BigDecimal limitOf(Fields instance, List<Fields> contents) {
    return instance.number("threshold");
  }
}
