package org.packwright.variants.classconstrained;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.data.Fields;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.NumberLayout;

/** The text layout of the public instances. */
@Component(service = Format.class)
public final class ClassConstrainedLayout extends NumberLayout {
  /** Creates the service. */
  public ClassConstrainedLayout() {
    super(
        ClassConstrainedVariant.ID,
        "The numbers of items and classes, the capacity and the most classes in a bin, then a size and a class a row.");
  }

  @Override
  protected Fields read(Rows rows) {
    Fields head = rows.next("items", "", "capacity", "maxClasses");
    return head.with("items", rows.next(head.whole("items"), "size", "class"));
  }
}
