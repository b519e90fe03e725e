package org.packwright.cartons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.packwright.api.variant.Drawing;

/** Plans from above: a panel for each layer of each carton. */
final class CartonDrawing {
  private CartonDrawing() {}

  static Drawing of(OrderSheet sheet, List<PackedCarton> cartons) {
    List<Drawing.Panel> panels = new ArrayList<>();
    for (PackedCarton carton : cartons) {
      String name =
          "Carton "
              + carton.number()
              + (carton.copies() > 1 ? " (" + carton.copies() + " times)" : "");
      List<List<PackedBox>> layers = carton.layers();
      for (int k = 0; k < layers.size(); k++) {
        String layer = layers.size() > 1 ? ", layer " + (k + 1) + " of " + layers.size() : "";
        panels.add(panel(name + layer + ": " + carton.size(), carton.size(), layers.get(k)));
      }
    }
    Map<Integer, String> legend = new TreeMap<>();
    sheet.ordered().forEach(line -> legend.put(line.index(), line.id() + " (" + line.size() + ")"));
    return new Drawing(panels, legend);
  }

  private static Drawing.Panel panel(String caption, Measures carton, List<PackedBox> boxes) {
    double length = carton.length().doubleValue();
    double width = carton.width().doubleValue();
    List<Drawing.Rectangle> rectangles = new ArrayList<>();
    rectangles.add(
        new Drawing.Rectangle(0, 0, length, width, Drawing.Style.CONTAINER, 0, "", caption));
    for (PackedBox box : boxes) {
      rectangles.add(
          new Drawing.Rectangle(
              box.start(0).doubleValue(),
              box.start(1).doubleValue(),
              box.end(0).subtract(box.start(0)).doubleValue(),
              box.end(1).subtract(box.start(1)).doubleValue(),
              Drawing.Style.ITEM,
              box.line().index(),
              box.line().id(),
              box + ": " + box.line().size()));
    }
    return new Drawing.Panel(caption, length, width, rectangles);
  }
}
