package org.packwright.binpacking.formats;

import java.math.BigDecimal;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.binpacking.order.Order;

/** BPPLIB's two layouts, with and without counts. */
@Component(service = Format.class)
public final class BpplibFormat extends TextLayout {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "bpplib",
              "The number of rows, the capacity, then a size or a size and a count on each row.")
          .citing("Delorme, Iori and Martello, BPPLIB");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<String> extensions() {
    return List.of("txt", "bpp");
  }

  @Override
  public Match recognise(Source source) {
    Match match = super.recognise(source);
    // As the commonest layout, it explains what is wrong with any file that starts with a count.
    return match == Match.NO
            && source
                .text()
                .stripLeading()
                .lines()
                .findFirst()
                .orElse("")
                .strip()
                .matches("-?[\\d.]+")
        ? Match.POSSIBLE
        : match;
  }

  @Override
  boolean begins(Lines lines) {
    boolean vbp =
        lines.leadingCount() == 1 && lines.width(2) == 1 && lines.width(3) == 2 && lines.numeric(3);
    return lines.leadingCount() >= 0 && lines.width(1) == 1 && lines.width(2) <= 2 && !vbp;
  }

  @Override
  List<Instance> parse(String name, Lines lines) {
    Lines.Announced rows = lines.announced("item rows");
    Line head = lines.take(1, "the capacity");
    Fields bin = head.fields("capacity", head.amounts(0, 1, "the capacity"));
    List<Fields> items = lines.repeat(rows, () -> item(lines.take("an item")));
    lines.finish(rows);
    return List.of(instance(name, List.of(bin), items));
  }

  private static Fields item(Line line) {
    List<BigDecimal> size =
        List.of(line.holding(1, 2, "a size, or a size and a count").amount(0, "the size"));
    return line.width() == 1
        ? line.fields("size", size)
        : line.fields("size", size, "count", line.count(1, "the count"));
  }

  @Override
  public Written write(Instance instance) {
    LayoutWriter out = new LayoutWriter(this, instance, 1);
    List<Order.Item> items = out.order().items();
    boolean counted = items.stream().anyMatch(item -> item.count() != 1);
    out.row(items.size());
    out.row(out.size(out.order().bins().getFirst().usable()));
    items.forEach(item -> out.row(out.size(item.size()) + (counted ? " " + item.count() : "")));
    return out.written();
  }
}
