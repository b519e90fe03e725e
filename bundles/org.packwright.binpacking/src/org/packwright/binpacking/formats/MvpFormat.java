package org.packwright.binpacking.formats;

import java.math.BigDecimal;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.model.BinType;
import org.packwright.api.variant.Format;
import org.packwright.binpacking.order.Order;

/** VPSolver's layout for multiple-choice vector packing. */
@Component(service = Format.class)
public final class MvpFormat extends TextLayout {
  private static final BigDecimal NO_LIMIT = BigDecimal.ONE.negate();
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "mvp",
              "Vector packing with several bin types, each with a cost and a stock, and items with alternative sizes.")
          .citing("Brandão, VPSolver");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<String> extensions() {
    return List.of("mvp");
  }

  @Override
  boolean flows() {
    return true;
  }

  @Override
  boolean begins(Lines lines) {
    return lines.leadingCount() > 0
        && lines.width(1) == 1
        && lines.numeric(1)
        && lines.width(2) == lines.leadingCount() + 2;
  }

  @Override
  List<Instance> parse(String name, Lines lines) {
    int dimensions = VbpFormat.dimensions(lines);
    List<Fields> bins =
        lines.repeat(
            lines.announced("bin types"),
            () -> bin(lines.take(dimensions + 2, "a bin type's capacities, cost and stock")));
    Lines.Announced types = lines.announced("item types");
    List<Fields> items = lines.repeat(types, () -> item(lines, dimensions));
    lines.finish(types);
    return List.of(instance(name, bins, items));
  }

  private static Fields bin(Line line) {
    int dimensions = line.width() - 2;
    Fields bin =
        line.fields(
            "capacity",
            line.amounts(0, dimensions, "a capacity"),
            "cost",
            line.amount(dimensions, "the cost"));
    return line.signed(dimensions + 1, "the stock").compareTo(NO_LIMIT) == 0
        ? bin
        : bin.with("max", line.count(dimensions + 1, "the stock"));
  }

  private static Fields item(Lines lines, int dimensions) {
    Line head = lines.take(2, "an item's number of alternatives and its count");
    Lines.Announced alternatives = Lines.Announced.at(head, 0, "alternatives");
    long count = head.count(1, "the count");
    List<List<BigDecimal>> sizes =
        lines.repeat(
            alternatives,
            () ->
                lines
                    .take(dimensions, "one size for each dimension")
                    .amounts(0, dimensions, "a size"));
    return switch (sizes.size()) {
      case 0 -> throw alternatives.contradicted("an item needs one at least");
      case 1 -> head.fields("size", sizes.getFirst(), "count", count);
      default -> head.fields("alternatives", sizes, "count", count);
    };
  }

  @Override
  public Written write(Instance instance) {
    LayoutWriter out =
        new LayoutWriter(
            this,
            instance,
            LayoutWriter.ANY,
            LayoutWriter.Feature.BIN_TYPES,
            LayoutWriter.Feature.STOCK,
            LayoutWriter.Feature.ALTERNATIVES);
    out.row(out.order().dimensions());
    out.row(out.order().bins().size());
    for (Order.Bin bin : out.order().bins()) {
      out.row(out.size(bin.usable()), bin.cost(), bin.max() == BinType.UNLIMITED ? -1 : bin.max());
    }
    out.row(out.order().items().size());
    for (Order.Item item : out.order().items()) {
      out.row(item.shapes().size(), item.count());
      item.shapes().forEach(shape -> out.row(out.size(shape.size())));
    }
    return out.written();
  }
}
