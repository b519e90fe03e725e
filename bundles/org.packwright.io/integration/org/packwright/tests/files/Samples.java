package org.packwright.tests.files;

import java.util.List;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.io.Json;

/** Small instances of each variant, with all their fields and with awkward names. */
final class Samples {
  static final String MARKUP = "<b onclick='x'>&\"</b>";
  static final String FORMULA = "=HYPERLINK(1);2,3";

  private Samples() {}

  static List<Instance> all() {
    return Stream.of(
            "{'problem': 'bin-packing', 'bins': [{'capacity': [10]}], 'items': [{'size': [4], 'count': 3}, {'size': [5], 'count': 2}]}",
            "{'problem': 'bin-packing', 'bins': [{'capacity': [10, 7]}], 'items': [{'size': [4, 1]}, {'size': [5, 6]}]}",
            "{'problem': 'bin-packing', 'kerf': 0.125, 'maxBins': 9,"
                + " 'bins': [{'id': 'bins', 'capacity': [10.125], 'cost': 2, 'min': 1}, {'id': '007', 'capacity': [6], 'max': 3}],"
                + " 'items': [{'id': 'length', 'size': [4.250], 'count': 3}, {'id': '-größe', 'size': [5], 'optional': true, 'profit': 3},"
                + " {'id': 'total', 'size': [1]}, {'id': '#1', 'alternatives': [[2], [3]], 'count': 2}]}",
            "{'problem': 'bin-packing', 'minimize': 'material', 'then': 'balance', 'unit': 'mm', 'planUnit': 'ft-in',"
                + " 'bins': [{'capacity': [10], 'material': 'oak', 'trim': 0.5, 'maxItems': 3}, {'capacity': [12]}],"
                + " 'items': [{'id': 'a;=1+1', 'size': [4], 'material': 'oak'}, {'id': 'b, -1', 'size': [5], 'material': 'ash, 20 × 40'}]}",
            "{'problem': 'trucks', 'truck': {'weight': 2450.5, 'pallets': 6}, 'splitting': 'fewest-splits',"
                + " 'products': [{'id': 'ice', 'category': 'frozen', 'pallets': 5, 'palletWeight': 620}]}",
            "{'problem': 'cartons', 'limits': {'length': 80, 'width': 60, 'height': 60, 'girthPlusLength': 300}, 'stacking': true,"
                + " 'secondObjective': 'area', 'boxes': [{'id': '28', 'length': 14, 'width': 9, 'height': 21, 'count': 2}]}")
        .map(text -> new Instance("sample", Json.parse(text.replace('\'', '"'))))
        .toList();
  }

  static Instance hostileNames() {
    return new Instance(
        MARKUP,
        Fields.of(
            "problem", "bin-packing",
            "bins", List.of(Fields.of("id", FORMULA, "capacity", List.of(10))),
            "items",
                List.of(
                    Fields.of("id", MARKUP, "size", List.of(6)),
                    Fields.of("id", "'@a\nb", "size", List.of(6)))));
  }
}
