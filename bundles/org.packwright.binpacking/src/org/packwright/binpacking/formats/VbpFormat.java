package org.packwright.binpacking.formats;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;

/** VPSolver's layout for vector packing. */
@Component(service = Format.class)
public final class VbpFormat extends TextLayout {
  private static final int MOST_DIMENSIONS = 1000;
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "vbp",
              "The number of dimensions, the capacities, the number of item types, then the sizes and the count of each.")
          .citing("Brandão, VPSolver");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<String> extensions() {
    return List.of("vbp");
  }

  @Override
  boolean flows() {
    return true;
  }

  @Override
  boolean begins(Lines lines) {
    long dimensions = lines.leadingCount();
    return lines.width(1) == dimensions
        && lines.width(2) == 1
        && (dimensions > 1 || (lines.width(3) == 2 && lines.numeric(3)));
  }

  @Override
  List<Instance> parse(String name, Lines lines) {
    int dimensions = dimensions(lines);
    Line head = lines.take(dimensions, "one capacity for each dimension");
    Fields bin = head.fields("capacity", head.amounts(0, dimensions, "a capacity"));
    Lines.Announced types = lines.announced("item types");
    List<Fields> items =
        lines.repeat(
            types,
            () -> item(lines.take(dimensions + 1, "one size for each dimension and a count")));
    lines.finish(types);
    return List.of(instance(name, List.of(bin), items));
  }

  static int dimensions(Lines lines) {
    Lines.Announced dimensions = lines.announced("dimensions");
    if (dimensions.count() < 1 || dimensions.count() > MOST_DIMENSIONS) {
      throw dimensions.contradicted("it must be from 1 to " + MOST_DIMENSIONS);
    }
    return (int) dimensions.count();
  }

  private static Fields item(Line line) {
    int dimensions = line.width() - 1;
    return line.fields(
        "size",
        line.amounts(0, dimensions, "a size"),
        "count",
        line.count(dimensions, "the count"));
  }

  @Override
  public Written write(Instance instance) {
    LayoutWriter out = new LayoutWriter(this, instance, LayoutWriter.ANY);
    out.row(out.order().dimensions());
    out.row(out.size(out.order().bins().getFirst().usable()));
    out.row(out.order().items().size());
    out.order().items().forEach(item -> out.row(out.size(item.size()), item.count()));
    return out.written();
  }
}
