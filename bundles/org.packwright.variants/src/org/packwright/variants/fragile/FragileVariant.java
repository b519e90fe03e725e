package org.packwright.variants.fragile;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.ItemTable;
import org.packwright.api.variant.RuleVariant;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/** A bin weighs at most the fragility of its most fragile item. */
@Component(service = Variant.class)
public final class FragileVariant extends RuleVariant {
  static final String ID = "fragile";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            ID,
            "Packs items into the fewest bins, each of which weighs at most the least fragility in it.")
        .citing("Clautiaux, Dell'Amico, Iori and Khanafer");
  }

  @Override
  public Schema schema() {
    return schemaOf(
        List.of(),
        Schema.Field.required(
            "fragility", "Fragility", Schema.Type.NUMBER, "max load", "load limit"));
  }

  @Override
  protected PatternProblem problem(ItemTable table) {
    long[] fragility = table.column("fragility");
    long capacity = LongStream.of(fragility).max().orElse(0);
    return table.problem(capacity, new FragilityLimit(fragility, capacity));
  }

  @Override
  protected BigDecimal checkBin(Fields instance, List<Fields> contents) {
    requireWithin(load(contents), limitOf(instance, contents));
    return BigDecimal.ONE;
  }

  @Override
  protected BigDecimal limitOf(Fields instance, List<Fields> contents) {
    return contents.stream()
        .map(item -> item.number("fragility"))
        .min(Comparator.naturalOrder())
        .orElse(BigDecimal.ZERO);
  }

  @Override
  protected Comparator<Fields> drawingOrder() {
    return Comparator.comparing(item -> item.number("fragility"));
  }
}
