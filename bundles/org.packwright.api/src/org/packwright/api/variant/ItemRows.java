package org.packwright.api.variant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;

/** An instance of a {@link RuleVariant}, held against its schema, and the packings of its items. */
final class ItemRows {
  /** Equal bins of a result; the contents are as {@link RuleVariant#checkBin} takes them. */
  record Bins(long count, List<Fields> contents) {
    String ids() {
      return contents.isEmpty()
          ? "no items"
          : contents.stream().map(item -> item.text("id")).collect(Collectors.joining(", "));
    }
  }

  static final long MOST_COPIES = 1_000_000_000;

  final Schema schema;
  final Fields data;

  /** The items, each with its id and count filled in. */
  final List<Fields> items = new ArrayList<>();

  private final Map<String, Integer> positions = new HashMap<>();

  ItemRows(Schema schema, Instance instance) {
    this.schema = schema;
    data = instance.data();
    List<String> further = new ArrayList<>(List.of("format", "name", "problem"));
    schema.tables().forEach(table -> further.add(table.key()));
    validate(data, schema.fields(), further);
    for (Schema.Table table : schema.tables()) {
      data.rows(table.key()).forEach(row -> validate(row, table.columns(), List.of()));
    }
    for (Fields item : data.rows("items")) {
      String id = item.text("id", String.valueOf(items.size() + 1));
      long count = item.whole("count", 1);
      if (count < 0 || count > MOST_COPIES) {
        throw item.fault("\"count\" must be from 0 to " + MOST_COPIES + ", not " + count);
      }
      if (positions.putIfAbsent(id, items.size()) != null) {
        throw item.fault("two items have the id \"" + id + "\"");
      }
      items.add(item.with("id", id).with("count", count));
    }
  }

  private static void validate(Fields row, List<Schema.Field> fields, List<String> further) {
    row.allowOnly(Stream.concat(fields.stream().map(Schema.Field::key), further.stream()).toList());
    for (Schema.Field field : fields) {
      String key = field.key();
      if (field.required() && !row.has(key)) {
        throw row.fault("\"" + key + "\" is missing");
      }
      switch (row.has(key) ? field.type() : Schema.Type.JSON) {
        case NUMBER -> {
          if (row.number(key).signum() < 0) {
            throw row.fault("\"" + key + "\" must not be negative, but is " + row.number(key));
          }
        }
        case CHOICE -> {
          if (!field.choices().contains(row.text(key))) {
            throw row.fault("\"" + key + "\" must be one of " + String.join(", ", field.choices()));
          }
        }
        case WHOLE -> row.whole(key);
        case TEXT -> row.text(key);
        case FLAG -> row.flag(key, false);
        case NUMBERS -> row.numbers(key);
        case JSON -> {}
      }
    }
  }

  /**
   * The bins of a result, which hold no item more often than it is ordered, and if asked none less
   * often.
   */
  List<Bins> binsOf(List<Fields> bins, boolean all) {
    List<Bins> read = new ArrayList<>();
    BigInteger[] packed = new BigInteger[items.size()];
    Arrays.fill(packed, BigInteger.ZERO);
    for (Fields bin : bins) {
      if (!bin.text("type", "bin").equals("bin")) {
        throw bin.fault("there is no bin type \"" + bin.text("type") + "\"");
      }
      Map<Integer, Long> counts = new TreeMap<>();
      for (Fields entry : bin.rows("items")) {
        Integer position = positions.get(entry.text("id"));
        if (position == null) {
          throw entry.fault("there is no item \"" + entry.text("id") + "\"");
        }
        counts.merge(position, countOf(entry), Long::sum);
        packed[position] =
            packed[position].add(
                BigInteger.valueOf(countOf(entry)).multiply(BigInteger.valueOf(countOf(bin))));
      }
      read.add(
          new Bins(
              countOf(bin),
              counts.entrySet().stream()
                  .map(held -> items.get(held.getKey()).with("count", held.getValue()))
                  .toList()));
    }
    for (int position = 0; position < packed.length; position++) {
      Fields item = items.get(position);
      int surplus = packed[position].compareTo(BigInteger.valueOf(item.whole("count")));
      if (surplus > 0 || (all && surplus < 0)) {
        throw new InputException(
            packed[position]
                + " of item \""
                + item.text("id")
                + "\" are packed, of "
                + item.whole("count")
                + " ordered");
      }
    }
    return read;
  }

  private static long countOf(Fields binOrEntry) {
    long count = binOrEntry.whole("count", 1);
    if (count < 1) {
      throw binOrEntry.fault("\"count\" must be 1 or more, not " + count);
    }
    return count;
  }
}
