package org.packwright.binpacking.formats;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;
import org.packwright.binpacking.order.Order;

/** OR-Library's files of several problems. The best known values in them are not trusted. */
@Component(service = Format.class)
public final class OrLibraryFormat extends TextLayout {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "or-library",
              "The number of problems; for each a name, a row with capacity, number of items and best known value, then the sizes.")
          .citing("Beasley, OR-Library");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  boolean begins(Lines lines) {
    return lines.leadingCount() > 0
        && !lines.numeric(1)
        && lines.width(2) == 3
        && lines.numeric(2)
        && lines.width(3) != 3;
  }

  @Override
  List<Instance> parse(String name, Lines lines) {
    Lines.Announced problems = lines.announced("problems");
    List<Instance> instances = lines.repeat(problems, () -> problem(lines));
    if (lines.width(1) == 3 && lines.numeric(1)) {
      throw problems.contradicted("more follow at line " + lines.peek().number());
    }
    lines.finish(problems);
    return instances;
  }

  private static Instance problem(Lines lines) {
    String name = String.join(" ", lines.take("a problem's name").cells());
    Line head = lines.take(3, "the capacity, the number of items and the best known value");
    Fields bin = head.fields("capacity", head.amounts(0, 1, "the capacity"));
    Lines.Announced sizes = Lines.Announced.at(head, 1, "items");
    List<Fields> items = lines.repeat(sizes, () -> item(lines.take(1, "a size")));
    if (lines.numeric(0) && lines.width(1) != 3) {
      throw sizes.contradicted("more follow at line " + lines.peek().number());
    }
    return instance(name, List.of(bin), items);
  }

  private static Fields item(Line line) {
    return line.fields("size", line.amounts(0, 1, "the size"));
  }

  @Override
  public Written write(Instance instance) {
    LayoutWriter out = new LayoutWriter(this, instance, 1);
    List<Order.Item> copies = out.copies();
    String name = instance.name().replaceAll("[^\\w.-]", "_");
    out.row(1);
    out.row(name.matches("[A-Za-z].*") ? name : "problem_" + name);
    // One bin for each item is the best that is known without solving.
    out.row(out.size(out.order().bins().getFirst().usable()), copies.size(), copies.size());
    copies.forEach(item -> out.row(out.size(item.size())));
    return out.written();
  }
}
