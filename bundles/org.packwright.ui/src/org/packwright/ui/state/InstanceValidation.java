package org.packwright.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/** Asks an instance's variant what is wrong with it, and finds the row concerned. */
final class InstanceValidation {
  // Variants report a fault at its row's line, so each row gets a line that tells table and index.
  private static final int TABLE_STRIDE = 50_000_000;

  private InstanceValidation() {}

  static Optional<InstanceDocument.Fault> faultOf(Instance instance, Catalog catalog) {
    Variant variant =
        catalog
            .find(Variant.class, instance.variant())
            .orElseThrow(() ->
                new InputException(
                    "no installed variant solves the problem \"" + instance.variant() + "\""));
    List<Schema.Table> tables = variant.schema().tables();
    try {
      Fields data = instance.data();
      for (int t = 0; t < tables.size(); t++) {
        data = numbered(data, tables.get(t).key(), (t + 1) * TABLE_STRIDE);
      }
      variant.formulate(new Instance(instance.name(), data));
      return Optional.empty();
    } catch (InputException e) {
      if (e.line() < TABLE_STRIDE) {
        return Optional.of(new InstanceDocument.Fault(e.problem(), "", -1));
      }
      Schema.Table table = tables.get(e.line() / TABLE_STRIDE - 1);
      int row = e.line() % TABLE_STRIDE;
      return Optional.of(
          new InstanceDocument.Fault(
              table.label() + ", row " + (row + 1) + ": " + e.problem(), table.key(), row));
    }
  }

  private static Fields numbered(Fields data, String key, int first) {
    if (!data.has(key)) {
      return data;
    }
    List<Fields> rows = data.rows(key);
    return data.with(
        key,
        IntStream.range(0, rows.size())
            .mapToObj(row -> Fields.from(rows.get(row).asMap(), first + row))
            .toList());
  }
}
