package org.packwright.variants.setups;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.data.Fields;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.NumberLayout;

/** The text layout of the public instances. */
@Component(service = Format.class)
public final class SetupsLayout extends NumberLayout {
  /** Creates the service. */
  public SetupsLayout() {
    super(
        SetupsVariant.ID,
        "The numbers of items and classes, the capacity and a bin's cost; for each class its negated setup cost, its setup size and its number of items; then the sizes, class by class.");
  }

  @Override
  protected Fields read(Rows rows) {
    Fields head = rows.next("items", "classes", "capacity", "binCost");
    List<Fields> classes = new ArrayList<>();
    List<Fields> items = new ArrayList<>();
    for (Fields row : rows.next(head.whole("classes"), "setupCost", "setupSize", "items")) {
      String id = String.valueOf(classes.size() + 1);
      classes.add(
          row.without("items").with("id", id).with("setupCost", row.number("setupCost").negate()));
      rows.next(row.whole("items"), "size").forEach(item -> items.add(item.with("class", id)));
    }
    if (items.size() != head.whole("items")) {
      throw head.fault(
          head.whole("items") + " items are announced, but the classes have " + items.size());
    }
    return head.with("classes", classes).with("items", items);
  }
}
