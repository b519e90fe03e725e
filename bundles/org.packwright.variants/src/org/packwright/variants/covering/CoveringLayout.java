package org.packwright.variants.covering;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.data.Fields;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.NumberLayout;

/** The text layout of the public instances. */
@Component(service = Format.class)
public final class CoveringLayout extends NumberLayout {
  /** Creates the service. */
  public CoveringLayout() {
    super(
        CoveringVariant.ID,
        "The number of rows, the threshold, then a size a row, perhaps with a count.");
  }

  @Override
  protected Fields read(Rows rows) {
    long count = rows.next("items").whole("items");
    Fields head = rows.next("threshold");
    return head.with(
        "items", rows.width() == 2 ? rows.next(count, "size", "count") : rows.next(count, "size"));
  }
}
