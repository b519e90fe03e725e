package org.packwright.variants.openend;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.ItemTable;
import org.packwright.api.variant.RuleVariant;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/** Items go into a bin by priority and then by position, and the last may stick out. */
@Component(service = Variant.class)
public final class OpenEndVariant extends RuleVariant {
  static final String ID = "open-end";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            ID,
            "Packs items into the fewest bins in order of priority; all but a bin's last item sum to less than the capacity.")
        .citing("de Lima, Iori and Miyazawa");
  }

  @Override
  public Schema schema() {
    return schemaOf(
        List.of(CAPACITY), Schema.Field.required("priority", "Priority", Schema.Type.WHOLE));
  }

  /** Among equal priorities the position counts, so no two rows are interchangeable. */
  @Override
  protected boolean mergesEqualItems() {
    return false;
  }

  @Override
  protected PatternProblem problem(ItemTable table) {
    long capacity = table.data().whole("capacity");
    if (capacity == 0) {
      throw table.data().fault("\"capacity\" must be above 0");
    }
    OpenEnd rule = OpenEnd.of(table.column("size"), table.column("priority"));
    return table.problem(capacity - 1 + rule.largest(), rule);
  }

  @Override
  protected BigDecimal checkBin(Fields instance, List<Fields> contents) {
    List<Fields> ordered = contents.stream().sorted(drawingOrder()).toList();
    BigDecimal before =
        ordered.isEmpty()
            ? BigDecimal.ZERO
            : load(ordered).subtract(ordered.getLast().number("size"));
    if (before.compareTo(instance.number("capacity")) >= 0) {
      throw new InputException("it is full before its last item, with " + before.toPlainString());
    }
    return BigDecimal.ONE;
  }

  @Override
  protected Comparator<Fields> drawingOrder() {
    return Comparator.comparingLong(item -> item.whole("priority"));
  }
}
