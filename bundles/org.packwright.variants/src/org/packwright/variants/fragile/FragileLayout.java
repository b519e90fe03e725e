package org.packwright.variants.fragile;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.data.Fields;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.NumberLayout;

/** The text layout of the public instances. */
@Component(service = Format.class)
public final class FragileLayout extends NumberLayout {
  /** Creates the service. */
  public FragileLayout() {
    super(
        FragileVariant.ID,
        "The number of items, an unused number, then a weight and a fragility a row.");
  }

  @Override
  protected Fields read(Rows rows) {
    long count = rows.next("items").whole("items");
    rows.next("");
    return Fields.of("items", rows.next(count, "size", "fragility"));
  }
}
