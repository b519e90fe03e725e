package org.packwright.variants.openend;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.data.Fields;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.NumberLayout;

/** The text layout of the public instances. */
@Component(service = Format.class)
public final class OpenEndLayout extends NumberLayout {
  /** Creates the service. */
  public OpenEndLayout() {
    super(
        OpenEndVariant.ID,
        "The number of items, the capacity and an unused number, then a number, a size and a priority a row.");
  }

  @Override
  protected Fields read(Rows rows) {
    long count = rows.next("items").whole("items");
    return rows.next("capacity", "").with("items", rows.next(count, "", "size", "priority"));
  }
}
