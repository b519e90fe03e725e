package org.packwright.cartons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Packing;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Report;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.Placement;

class CartonVariantTest {
  private static final CartonVariant VARIANT = new CartonVariant();
  private static final Fields LIMITS =
      Fields.of("length", 8, "width", 4, "height", 6, "girthPlusLength", 24);
  private static final Fields BOX =
      Fields.of("id", "a", "length", 3, "width", 2, "height", 1.5, "count", 2);
  private static final Fields ORDER =
      Fields.of("problem", "cartons", "limits", LIMITS, "boxes", List.of(BOX));
  private static final Fields STACKING = ORDER.with("stacking", true);

  private static Instance instance(Fields data) {
    return new Instance("test", data);
  }

  private static Fields at(Number x, Number y, Number z, boolean rotated) {
    return Fields.of("id", "a", "x", x, "y", y, "z", z, "rotated", rotated);
  }

  /** A carton with one box in its corner and the given others. */
  private static List<Fields> carton(Number length, Number width, Number height, Fields... others) {
    return List.of(
        Fields.of(
            "count",
            1,
            "length",
            length,
            "width",
            width,
            "height",
            height,
            "items",
            Stream.concat(Stream.of(at(0, 0, 0, false)), Stream.of(others)).toList()));
  }

  private static void assertRefused(String words, Runnable action) {
    String message = assertThrows(InputException.class, action::run).problem();
    assertTrue(message.contains(words), message);
  }

  private static void assertFault(String words, Fields order, List<Fields> bins) {
    assertRefused(words, () -> VARIANT.check(instance(order), bins));
  }

  private static void assertBadOrder(String words, Fields... boxes) {
    assertRefused(words, () -> VARIANT.formulate(instance(ORDER.with("boxes", List.of(boxes)))));
  }

  @Test
  void valuesAValidPacking() {
    List<Fields> bins = carton(5, 3, 1.5, at(3, 0, 0, true));
    assertEquals(
        List.of(BigDecimal.ONE, new BigDecimal("22.5")), VARIANT.check(instance(ORDER), bins));
    assertEquals(
        List.of(BigDecimal.ONE, new BigDecimal("15")),
        VARIANT.check(instance(ORDER.with("secondObjective", "area")), bins));
  }

  @Test
  void findsEveryKindOfFault() {
    assertFault(
        "overlaps",
        ORDER,
        carton(6, 2, 1.5, at(new BigDecimal("2.9999999999999999999"), 0, 0, false)));
    assertFault("sticks out of the carton's width", ORDER, carton(6, 2, 1.5, at(3, 0, 0, true)));
    assertFault("sticks out of the carton's length", ORDER, carton(6, 4, 1.5, at(-1, 2, 0, false)));
    assertFault("sticks out of the carton's height", ORDER, carton(6, 2, 1.4, at(3, 0, 0, false)));
    assertFault("allows no stacking", ORDER, carton(3, 2, 3, at(0, 0, 1.5, false)));
    assertFault("rests on nothing", STACKING, carton(3, 2, 4, at(0, 0, 1.6, false)));
    assertFault("rests on nothing", STACKING, carton(6, 2, 3, at(3, 0, 1.5, false)));
    assertFault("1 packed, but 2 ordered", ORDER, carton(3, 2, 1.5));
    assertFault("not in the order", ORDER, carton(6, 2, 1.5, at(3, 0, 0, false).with("id", "b")));
    assertFault("its longest edge is 8.1", ORDER, carton(6, 2, 8.1, at(3, 0, 0, false)));
    assertFault("second longest edge is 6.5", ORDER, carton(7, 6.5, 1.5, at(3, 0, 0, false)));
    assertFault("shortest edge is 4.1", ORDER, carton(6, 4.1, 4.1, at(3, 0, 0, false)));
    assertFault("girth plus length is 25", ORDER, carton(7, 5, 4, at(3, 0, 0, false)));
  }

  @Test
  void namesWhatIsWrongWithAnOrder() {
    assertBadOrder("box \"a\": \"width\" must be above 0", BOX.with("width", 0));
    assertBadOrder("box \"a\": \"height\" is missing", BOX.without("height"));
    assertBadOrder("must be 0 or more", BOX.with("count", -1));
    assertBadOrder("two boxes have the id", BOX, BOX);
    assertBadOrder("unknown key \"weight\"", BOX.with("weight", 1));
    assertBadOrder("out of range", BOX.with("length", new BigDecimal("1e999999999")));
    assertBadOrder("fewer decimals", BOX.with("length", new BigDecimal("2.999999999999")));
    assertBadOrder(
        "in bundles", Fields.of("length", 0.01, "width", 0.01, "height", 1, "count", 1_000_000));
    assertRefused(
        "volume or area", () -> VARIANT.formulate(instance(ORDER.with("secondObjective", "cost"))));
  }

  @Test
  void drawsAndListsEachLayer() {
    List<Fields> bins = carton(5, 2, 3, at(2, 0, 1.5, false));
    List<Drawing.Panel> panels = VARIANT.draw(instance(STACKING), bins).panels();
    assertEquals(
        List.of("Carton 1, layer 1 of 2: 5 × 2 × 3", "Carton 1, layer 2 of 2: 5 × 2 × 3"),
        panels.stream().map(Drawing.Panel::caption).toList());
    Drawing.Rectangle upper = panels.getLast().rectangles().getLast();
    assertEquals(
        List.of(2.0, 0.0, 3.0, 2.0, "a"),
        List.of(upper.x(), upper.y(), upper.width(), upper.height(), upper.label()));
    Report report = VARIANT.report(instance(STACKING), bins);
    assertEquals(
        List.of(List.of("1", "1", "5", "2", "3", "2", "2", "60.0%", "2 × a")), report.rows());
    assertTrue(report.summary().getLast().startsWith("1 stacked box has less than half"));
  }

  @Test
  void sharesEqualBoxesOutToTheirLinesAndDropsHoveringOnes() {
    Fields twin = Fields.of("id", "b", "length", 2, "width", 3, "height", 1.5, "count", 7);
    Instance order = instance(STACKING.with("boxes", List.of(BOX.with("count", 5), twin)));
    Formulation formulation = VARIANT.formulate(order);
    Dimensions size = Order.of(formulation.problem()).box(0).size();
    Carton hovering =
        new Carton(
            List.of(new Placement(0, 1, 0, 0, size), new Placement(0, 1, 0, size.z() + 1, size)));
    List<Fields> bins = formulation.bins(new Packing(Map.of(hovering.column(), 6L)));
    assertEquals(List.of(2L, 1L, 3L), bins.stream().map(bin -> bin.whole("count")).toList());
    assertEquals(List.of(new BigDecimal(6), new BigDecimal(108)), VARIANT.check(order, bins));
  }

  @Test
  void generatesTheSameValidOrderForASeed() {
    Settings settings = Settings.DEFAULTS.with("boxes", "90").with("sizes", "7");
    Instance order = new CartonGenerator().generate(settings, 5);
    assertEquals(order, new CartonGenerator().generate(settings, 5));
    assertNotEquals(order.data(), new CartonGenerator().generate(settings, 6).data());
    List<ItemClass> classes = VARIANT.formulate(order).problem().items();
    assertEquals(7, classes.size());
    assertEquals(90, classes.stream().mapToLong(ItemClass::count).sum());
  }
}
