package org.packwright.api.variant;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.packwright.api.data.Fields;

/** The default drawing and report of a {@link RuleVariant}: each bin is a bar of its items. */
record BarPlan(RuleVariant variant, Fields instance, List<ItemRows.Bins> bins) {
  private static final double HEIGHT_BY_WIDTH = 0.06;

  /** More copies of an item than this are drawn as one block. */
  private static final int MOST_DRAWN = 100;

  /** Items are coloured by their column {@code class} if they have one, and otherwise by size. */
  Drawing drawing() {
    double widest =
        bins.stream()
            .mapToDouble(
                equal -> RuleVariant.load(equal.contents()).max(limit(equal)).doubleValue())
            .max()
            .orElse(0);
    double width = widest > 0 ? widest : 1;
    double height = HEIGHT_BY_WIDTH * width;
    Map<String, Integer> colours = new LinkedHashMap<>();
    Map<Integer, String> legend = new TreeMap<>();
    List<Drawing.Panel> panels = new ArrayList<>();
    for (ItemRows.Bins equal : bins) {
      List<Drawing.Rectangle> parts = new ArrayList<>();
      parts.add(
          new Drawing.Rectangle(
              0, 0, limit(equal).doubleValue(), height, Drawing.Style.CONTAINER, 0, "", ""));
      // Items that stick out of their bin would hide where it ends.
      double inset =
          RuleVariant.load(equal.contents()).compareTo(limit(equal)) > 0 ? height / 6 : 0;
      double x = 0;
      for (Fields item : equal.contents().stream().sorted(variant.drawingOrder()).toList()) {
        int colour =
            colours.computeIfAbsent(
                item.text(item.has("class") ? "class" : "size"), _ -> colours.size());
        if (item.has("class")) {
          legend.put(colour, "class " + item.text("class"));
        }
        long blocks = item.whole("count") > MOST_DRAWN ? 1 : item.whole("count");
        double length = item.number("size").doubleValue() * item.whole("count") / blocks;
        for (long block = 0; block < blocks; block++, x += length) {
          parts.add(
              new Drawing.Rectangle(
                  x,
                  inset,
                  length,
                  height - 2 * inset,
                  Drawing.Style.ITEM,
                  colour,
                  item.text("id"),
                  describe(item)));
        }
      }
      String caption =
          equal.count()
              + " × load "
              + plain(RuleVariant.load(equal.contents()))
              + " of "
              + plain(limit(equal));
      panels.add(new Drawing.Panel(caption, width, height, parts));
    }
    return new Drawing(panels, legend);
  }

  Report report() {
    boolean costsDiffer =
        bins.stream()
                .map(equal -> plain(variant.checkBin(instance, equal.contents())))
                .distinct()
                .count()
            > 1;
    List<List<String>> rows = new ArrayList<>();
    long items = 0;
    for (ItemRows.Bins equal : bins) {
      String contents =
          equal.contents().stream()
              .sorted(variant.drawingOrder())
              .map(item ->
                  (item.whole("count") > 1 ? item.whole("count") + " × " : "") + describe(item))
              .collect(Collectors.joining(", "));
      rows.add(
          withoutLastUnless(
              costsDiffer,
              String.valueOf(equal.count()),
              contents,
              plain(RuleVariant.load(equal.contents())),
              plain(limit(equal)),
              plain(variant.checkBin(instance, equal.contents()))));
      items +=
          equal.count() * equal.contents().stream().mapToLong(item -> item.whole("count")).sum();
    }
    long ordered = instance.rows("items").stream().mapToLong(item -> item.whole("count", 1)).sum();
    long used = bins.stream().mapToLong(ItemRows.Bins::count).sum();
    String summary =
        items
            + (items < ordered ? " of " + ordered : "")
            + (ordered == 1 ? " item in " : " items in ")
            + used
            + (used == 1 ? " bin." : " bins.");
    return new Report(
        List.of(summary),
        withoutLastUnless(costsDiffer, "Count", "Items", "Load", "Limit", "Cost"),
        rows);
  }

  private static List<String> withoutLastUnless(boolean kept, String... cells) {
    return List.of(cells).subList(0, cells.length - (kept ? 0 : 1));
  }

  private BigDecimal limit(ItemRows.Bins equal) {
    return variant.limitOf(instance, equal.contents());
  }

  private static String describe(Fields item) {
    StringBuilder text = new StringBuilder(item.text("id") + " (" + plain(item.number("size")));
    item.without("id")
        .without("size")
        .without("count")
        .asMap()
        .forEach((key, value) -> {
          if (!(value instanceof List<?>)) {
            text.append(", ")
                .append(key)
                .append(' ')
                .append(value instanceof BigDecimal number ? plain(number) : value);
          }
        });
    return text + ")";
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
