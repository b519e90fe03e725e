package org.packwright.binpacking.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.binpacking.order.Order;

/** The keyword layout of the generalized bin packing benchmarks. */
@Component(service = Format.class)
public final class GeneralizedFormat implements Format {
  private static final String BINS = "BINS_SECTIONS";
  private static final String ITEMS = "ITEMS_SECTIONS";
  private static final Pattern SECTION =
      Pattern.compile(
          "^[ \t\"]*(" + BINS + "|" + ITEMS + ")[ \t\",;]*$",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
  private static final int HEAD = 1 << 16;
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "generalized",
              "Keyword sections: bins with id, capacity, cost, least and most count; items with id, size, profit and whether they are compulsory.")
          .citing("Baldi, Crainic, Perboli and Tadei (2011), The generalized bin packing problem");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<String> extensions() {
    return List.of("txt");
  }

  @Override
  public Match recognise(Source source) {
    String text = source.text();
    return SECTION.matcher(text).region(0, Math.min(HEAD, text.length())).find()
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public List<Instance> read(Source source) {
    Lines lines = new Lines(source.text());
    List<Line> header = upTo(lines, BINS);
    List<Fields> bins = upTo(lines, ITEMS).stream().map(GeneralizedFormat::bin).toList();
    Lines.Announced types = announced(header, "BINTYPES", "bin types");
    if (types.count() != bins.size()) {
      throw types.contradicted("the section lists " + bins.size());
    }
    Lines.Announced rows = announced(header, "ITEMS", "items");
    List<Fields> items =
        lines.repeat(
            rows, () -> item(lines.take(4, "an item's id, size, profit and compulsory flag")));
    lines.finish(rows);
    return List.of(TextLayout.instance(source.name(), bins, items));
  }

  private static List<Line> upTo(Lines lines, String keyword) {
    List<Line> before = new ArrayList<>();
    for (Line line = lines.take(keyword); !line.startsWith(keyword); line = lines.take(keyword)) {
      before.add(line);
    }
    return before;
  }

  private static Lines.Announced announced(List<Line> header, String keyword, String things) {
    Line line =
        header.reversed().stream()
            .filter(candidate -> candidate.startsWith(keyword))
            .findFirst()
            .orElseThrow(() ->
                new InputException(
                    1, "the header lacks " + keyword + " with the number of " + things));
    return Lines.Announced.at(
        line.holding(2, 2, keyword + " and the number of " + things), 1, things);
  }

  private static Fields bin(Line line) {
    line.holding(5, 5, "a bin type's id, capacity, cost, least and most count");
    return line.fields(
        "id", Long.toString(line.count(0, "the id")),
        "capacity", line.amounts(1, 1, "the capacity"),
        "cost", line.amount(2, "the cost"),
        "min", line.count(3, "the least count"),
        "max", line.count(4, "the most count"));
  }

  private static Fields item(Line line) {
    long compulsory = line.count(3, "the compulsory flag");
    if (compulsory > 1) {
      throw line.fault("the compulsory flag must be 0 or 1, not " + compulsory);
    }
    return line.fields(
        "id", Long.toString(line.count(0, "the id")),
        "size", line.amounts(1, 1, "the size"),
        "optional", compulsory == 0,
        "profit", line.amount(2, "the profit"));
  }

  @Override
  public Written write(Instance instance) {
    LayoutWriter out =
        new LayoutWriter(
            this,
            instance,
            1,
            LayoutWriter.Feature.BIN_TYPES,
            LayoutWriter.Feature.STOCK,
            LayoutWriter.Feature.LEAST_COUNTS,
            LayoutWriter.Feature.OPTIONAL_ITEMS);
    List<Order.Bin> bins = out.order().bins();
    List<Order.Item> copies = out.copies();
    out.row("NAME", instance.name().replaceAll("\\s+", "_"));
    out.row("COMMENT");
    out.row("BINTYPES", bins.size());
    out.row("ITEMS", copies.size());
    out.row(BINS);
    for (int t = 0; t < bins.size(); t++) {
      Order.Bin bin = bins.get(t);
      out.row(t + 1, out.size(bin.usable()), bin.cost(), bin.min(), out.stock(bin));
    }
    out.row(ITEMS);
    for (int i = 0; i < copies.size(); i++) {
      Order.Item item = copies.get(i);
      out.row(i + 1, out.size(item.size()), item.profit(), item.optional() ? 0 : 1);
    }
    return out.written();
  }
}
