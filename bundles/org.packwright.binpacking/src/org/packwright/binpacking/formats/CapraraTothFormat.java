package org.packwright.binpacking.formats;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.binpacking.order.Order;

/** The layout of the two-dimensional vector packing benchmarks. */
@Component(service = Format.class)
public final class CapraraTothFormat extends TextLayout {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "caprara-toth",
              "The number of items, two capacities, then an id and two sizes on each row.")
          .citing(
              "Caprara and Toth (2001), Lower bounds and algorithms for the 2-dimensional vector packing problem");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  boolean begins(Lines lines) {
    return lines.leadingCount() >= 0
        && lines.width(1) == 2
        && (lines.width(2) == 3 || lines.leadingCount() == 0);
  }

  @Override
  List<Instance> parse(String name, Lines lines) {
    Lines.Announced rows = lines.announced("items");
    Line head = lines.take(2, "two capacities");
    Fields bin = head.fields("capacity", head.amounts(0, 2, "a capacity"));
    List<Fields> items =
        lines.repeat(rows, () -> item(lines.take(3, "an item's id and two sizes")));
    lines.finish(rows);
    return List.of(instance(name, List.of(bin), items));
  }

  private static Fields item(Line line) {
    return line.fields(
        "id", Long.toString(line.count(0, "the id")), "size", line.amounts(1, 2, "a size"));
  }

  @Override
  public Written write(Instance instance) {
    LayoutWriter out = new LayoutWriter(this, instance, 2);
    List<Order.Item> copies = out.copies();
    out.row(copies.size());
    out.row(out.size(out.order().bins().getFirst().usable()));
    for (int i = 0; i < copies.size(); i++) {
      out.row(i + 1, out.size(copies.get(i).size()));
    }
    return out.written();
  }
}
