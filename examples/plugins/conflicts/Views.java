package example.conflicts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.packwright.api.data.Fields;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Report;

/** A packing for people. */
final class Views {
  private static final double HEIGHT_BY_WIDTH = 0.06;

  private Views() {}

  static Drawing drawing(Order order, List<Fields> bins) {
    double width = order.capacity().doubleValue();
    double height = width * HEIGHT_BY_WIDTH;
    List<Drawing.Panel> panels = new ArrayList<>();
    for (List<Integer> bin : order.contents(bins)) {
      List<Drawing.Rectangle> parts = new ArrayList<>();
      parts.add(new Drawing.Rectangle(0, 0, width, height, Drawing.Style.CONTAINER, 0, "", ""));
      double x = 0;
      for (int item : bin) {
        String id = order.ids().get(item);
        BigDecimal size = order.sizes().get(item);
        String tip =
            "item "
                + id
                + ", size "
                + size
                + ", "
                + order.rivals().get(item).cardinality()
                + " conflicts";
        parts.add(
            new Drawing.Rectangle(
                x, 0, size.doubleValue(), height, Drawing.Style.ITEM, item, id, tip));
        x += size.doubleValue();
      }
      String caption =
          "bin " + (panels.size() + 1) + ": " + order.load(bin) + " of " + order.capacity();
      panels.add(new Drawing.Panel(caption, width, height, parts));
    }
    return new Drawing(panels, Map.of());
  }

  static Report report(Order order, List<Fields> bins) {
    List<List<String>> rows = new ArrayList<>();
    for (List<Integer> bin : order.contents(bins)) {
      String items = bin.stream().map(order.ids()::get).collect(Collectors.joining(", "));
      rows.add(List.of(String.valueOf(rows.size() + 1), items, order.load(bin).toPlainString()));
    }
    String summary =
        "Items: "
            + order.ids().size()
            + ". Bins: "
            + rows.size()
            + ", each of capacity "
            + order.capacity()
            + ".";
    return new Report(List.of(summary), List.of("Bin", "Items", "Load"), rows);
  }
}
