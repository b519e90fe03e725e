package org.packwright.record;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;
import org.packwright.api.model.Column;
import org.packwright.api.run.NodeDetail;

/** The JSON form of a master LP. Layouts of columns are not stored. */
final class DetailJson {
  private DetailJson() {}

  static Fields attach(KeptDetail kept, Fields event) {
    return kept.get()
        .map(detail -> event.with("master", withAlgebra(detail, write(detail))))
        .orElseGet(() -> kept.dropped() ? event.with("dropped", true) : event);
  }

  static KeptDetail detach(Fields event) {
    if (event.has("master")) {
      return new KeptDetail(read(event.object("master")));
    }
    return event.flag("dropped", false) ? KeptDetail.DROPPED : KeptDetail.NONE;
  }

  private static Fields withAlgebra(NodeDetail detail, Fields json) {
    return detail
        .algebra()
        .map(algebra -> json.with("algebra", AlgebraJson.write(algebra)))
        .orElse(json);
  }

  private static Fields write(NodeDetail detail) {
    return Fields.of(
        "items",
            detail.items().stream()
                .map(row ->
                    Fields.of(
                        "item",
                        row.item(),
                        "name",
                        row.name(),
                        "size",
                        Reals.write(row.size()),
                        "demand",
                        row.demand(),
                        "dual",
                        Reals.write(row.dual())))
                .toList(),
        "rows",
            detail.rows().stream()
                .map(row ->
                    Fields.of(
                        "text",
                        row.text(),
                        "cut",
                        row.cut(),
                        "activity",
                        Reals.write(row.activity()),
                        "dual",
                        Reals.write(row.dual())))
                .toList(),
        "columns", detail.columns().stream().map(DetailJson::write).toList(),
        "columnCount", detail.columnCount(),
        "added", detail.added().stream().map(DetailJson::write).toList());
  }

  private static Fields write(NodeDetail.Bin bin) {
    Column column = bin.column();
    return Fields.of(
        "type",
        column.binType(),
        "items",
        IntStream.range(0, column.size()).mapToObj(column::item).toList(),
        "counts",
        IntStream.range(0, column.size()).mapToObj(column::count).toList(),
        "cost",
        Reals.write(bin.cost()),
        "value",
        Reals.write(bin.value()),
        "reducedCost",
        Reals.write(bin.reducedCost()));
  }

  private static NodeDetail read(Fields json) {
    return new NodeDetail(
        json.rows("items").stream()
            .map(row ->
                new NodeDetail.ItemRow(
                    Reals.whole(row, "item"),
                    row.text("name").intern(),
                    Reals.wholes(row, "size"),
                    row.whole("demand"),
                    Reals.read(row, "dual")))
            .toList(),
        json.rows("rows").stream()
            .map(row ->
                new NodeDetail.SideRow(
                    row.text("text"),
                    row.flag("cut", false),
                    Reals.read(row, "activity"),
                    Reals.read(row, "dual")))
            .toList(),
        json.rows("columns").stream().map(DetailJson::bin).toList(),
        Reals.whole(json, "columnCount"),
        json.rows("added").stream().map(DetailJson::bin).toList(),
        json.has("algebra")
            ? Optional.of(
                AlgebraJson.read(
                    json.object("algebra"),
                    json.rows("items").size(),
                    json.rows("rows").size(),
                    json.rows("columns").size() + json.rows("added").size()))
            : Optional.empty());
  }

  private static NodeDetail.Bin bin(Fields json) {
    int[] items = json.numbers("items").stream().mapToInt(BigDecimal::intValueExact).toArray();
    int[] counts = json.numbers("counts").stream().mapToInt(BigDecimal::intValueExact).toArray();
    if (items.length != counts.length) {
      throw json.fault("a column needs one count for each of its items");
    }
    return new NodeDetail.Bin(
        Column.ofEntries(Reals.whole(json, "type"), items, counts, items.length),
        Reals.read(json, "cost"),
        Reals.read(json, "value"),
        Reals.read(json, "reducedCost"));
  }
}
