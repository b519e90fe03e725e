package org.packwright.binpacking.formats;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;

/** The layout of the variable-sized benchmarks. */
@Component(service = Format.class)
public final class VariableSizedFormat extends TextLayout {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "variable-sized",
          "The number of bin types; capacity, stock and cost of each; the number of item types; size and count of each.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  boolean begins(Lines lines) {
    return lines.leadingCount() > 0
        && lines.width(1) == 3
        && lines.width(2) == (lines.leadingCount() == 1 ? 1 : 3);
  }

  @Override
  List<Instance> parse(String name, Lines lines) {
    List<Fields> bins =
        lines.repeat(
            lines.announced("bin types"),
            () -> bin(lines.take(3, "a bin type's capacity, stock and cost")));
    Lines.Announced types = lines.announced("item types");
    List<Fields> items = lines.repeat(types, () -> item(lines.take(2, "an item's size and count")));
    lines.finish(types);
    return List.of(instance(name, bins, items));
  }

  private static Fields bin(Line line) {
    return line.fields(
        "capacity",
        line.amounts(0, 1, "the capacity"),
        "cost",
        line.amount(2, "the cost"),
        "max",
        line.count(1, "the stock"));
  }

  private static Fields item(Line line) {
    return line.fields("size", line.amounts(0, 1, "the size"), "count", line.count(1, "the count"));
  }

  @Override
  public Written write(Instance instance) {
    LayoutWriter out =
        new LayoutWriter(
            this, instance, 1, LayoutWriter.Feature.BIN_TYPES, LayoutWriter.Feature.STOCK);
    out.row(out.order().bins().size());
    out.order().bins().forEach(bin -> out.row(out.size(bin.usable()), out.stock(bin), bin.cost()));
    out.row(out.order().items().size());
    out.order().items().forEach(item -> out.row(out.size(item.size()), item.count()));
    return out.written();
  }
}
