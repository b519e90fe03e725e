package org.packwright.trucks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.trucks.Orders.order;
import static org.packwright.trucks.Orders.product;
import static org.packwright.trucks.order.Splitting.FEWEST_SPLITS;
import static org.packwright.trucks.order.Splitting.FEWEST_SPLIT_PRODUCTS;
import static org.packwright.trucks.order.Splitting.FORBIDDEN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Report;
import org.packwright.trucks.heuristic.BusinessToday;

class TruckVariantTest {
  private static final TruckVariant VARIANT = new TruckVariant();
  private static final Fields[] PRODUCTS = {
    product("juice", "standard", 5, 100),
    product("milk", "cooled", 2, 150),
    product("ice", "frozen", 1, 50)
  };
  private static final Instance ORDER = order(500, 4, FEWEST_SPLITS, PRODUCTS);
  private static final List<Fields> PLAN =
      List.of(truck("juice", 3, "ice", 1), truck("juice", 1, "milk", 1).with("count", 2));

  private static Fields truck(Object... idsAndCounts) {
    List<Fields> items = new ArrayList<>();
    for (int k = 0; k < idsAndCounts.length; k += 2) {
      items.add(Fields.of("id", idsAndCounts[k], "count", idsAndCounts[k + 1]));
    }
    return Fields.of("items", items);
  }

  private static void refused(String words, Executable action) {
    String message = String.valueOf(assertThrows(InputException.class, action).getMessage());
    assertTrue(message.contains(words), message);
  }

  private static Executable formulating(Fields... products) {
    return () -> VARIANT.formulate(order(500, 4, FORBIDDEN, products));
  }

  @Test
  void badOrdersAreRefusedWithTheCause() {
    refused(
        "product \"a\": unknown category \"chilled\"; use one of standard, cooled, frozen",
        formulating(product("a", "chilled", 1, 1)));
    refused("\"category\" is missing", formulating(PRODUCTS[1].without("category")));
    refused("listed twice", formulating(PRODUCTS[1], PRODUCTS[1]));
    refused("\"pallets\" must be from 0", formulating(product("a", "cooled", -1, 1)));
    refused("must not be negative", formulating(product("a", "cooled", 1, -1)));
    refused("digits", formulating(product("a", "cooled", 1, new BigDecimal("1e999999"))));
    refused("round them", formulating(product("a", "cooled", 1, new BigDecimal("1e-18"))));
    refused("unknown key \"weight\"", formulating(PRODUCTS[1].with("weight", 3)));
    refused("above 0", () -> VARIANT.formulate(order(0, 4, FORBIDDEN)));
    refused(
        "forbidden, fewest-splits, fewest-split-products",
        () -> VARIANT.formulate(new Instance("x", ORDER.data().with("splitting", "yes"))));
  }

  @Test
  void productsTooLargeForATruckAreInfeasibleByName() {
    for (Fields large : List.of(PRODUCTS[0], product("juice", "standard", 2, 251))) {
      String message =
          String.valueOf(assertThrows(InfeasibleException.class, formulating(large)).getMessage());
      assertTrue(message.contains("\"juice\"") && message.contains("allow splitting"), message);
    }
    Instance heavy = order(500, 4, FEWEST_SPLITS, product("lead", "standard", 2, 501));
    assertThrows(InfeasibleException.class, () -> VARIANT.formulate(heavy));
  }

  @Test
  void decimalWeightsAreExact() {
    Fields[] products = {product("a", "standard", 1, 0.1), product("b", "Standard ", 1, 0.2)};
    assertEquals(
        1, BusinessToday.pack(Orders.problem(order(0.3, 4, FORBIDDEN, products))).binCount());
    assertEquals(
        2, BusinessToday.pack(Orders.problem(order(0.2999, 4, FORBIDDEN, products))).binCount());
  }

  @Test
  void checkCountsEveryStage() {
    assertEquals("[3, 3, 1, 3, 3]", VARIANT.check(ORDER, PLAN).toString());
    assertEquals(
        "[3, 3, 1, 3, 2]",
        VARIANT.check(order(500, 4, FEWEST_SPLIT_PRODUCTS, PRODUCTS), PLAN).toString());
  }

  @Test
  void checkNamesWhatIsWrong() {
    refused(
        "splitting is forbidden", () -> VARIANT.check(order(500, 4, FORBIDDEN, PRODUCTS), PLAN));
    refused(
        "truck 1 is overweight", () -> VARIANT.check(order(349, 4, FEWEST_SPLITS, PRODUCTS), PLAN));
    refused("room for 3", () -> VARIANT.check(order(500, 3, FEWEST_SPLITS, PRODUCTS), PLAN));
    refused("3 pallets of product \"juice\"", () -> VARIANT.check(ORDER, PLAN.subList(0, 1)));
    refused("not ordered", () -> VARIANT.check(ORDER, List.of(truck("tea", 1))));
    refused("from 1", () -> VARIANT.check(ORDER, List.of(truck("ice", -1))));
    refused(
        "make it \"frozen\"",
        () -> VARIANT.check(ORDER, List.of(truck("ice", 1).with("type", "cooled"))));
    refused("misstates", () -> VARIANT.check(ORDER, List.of(truck("ice", 1).with("weight", 49))));
  }

  @Test
  void loadingListHasTypesSplitsAndTheSaving() {
    Report report = VARIANT.report(ORDER, PLAN);
    assertEquals(
        List.of("1", "mixed-frozen", "350", "4", "ice", "frozen", "1", "50", ""),
        report.rows().getFirst());
    assertEquals(
        List.of(
            "2 to 3",
            "mixed-cooled",
            "250",
            "2",
            "juice",
            "standard",
            "1",
            "100",
            "5 pallets on 3 trucks"),
        report.rows().getLast());
    assertEquals("3 splits of 2 products: juice, milk.", report.summary().get(2));
    assertEquals(
        "Business Today needs 2 trucks: 1 refrigerated, of which 1 with frozen and 1 with standard"
            + " goods. This plan has 1 truck more and 2 refrigerated trucks more.",
        report.summary().getLast());
  }

  @Test
  void drawingShowsZonesAndBothFillLevels() {
    List<Drawing.Rectangle> goods =
        VARIANT.draw(ORDER, PLAN).panels().getFirst().rectangles().stream()
            .filter(rectangle -> rectangle.style() == Drawing.Style.ITEM)
            .toList();
    assertEquals(
        List.of(25.0, 10.0, 75.0, 60.0), goods.stream().map(Drawing.Rectangle::width).toList());
    assertEquals(List.of(0, 0, 1, 1), goods.stream().map(Drawing.Rectangle::colour).toList());
  }

  @Test
  void generatedOrdersRepeatAndTheirStagesAgreeWithTheCheck() {
    assertNotEquals(Orders.generated(1).data(), Orders.generated(2).data());
    for (var splitting : List.of(FORBIDDEN, FEWEST_SPLITS, FEWEST_SPLIT_PRODUCTS)) {
      Object[] parameters = {"splitting", splitting.id(), "weight-step", 200};
      Instance order = Orders.generated(7, parameters);
      assertEquals(order, Orders.generated(7, parameters));
      Formulation formulation = VARIANT.formulate(order);
      PatternProblem problem = formulation.problem();
      Packing packing = BusinessToday.pack(problem);
      assertEquals(
          problem.objectives().stream()
              .map(stage -> stage.shown(problem.valueOf(stage.measure(), packing)))
              .toList(),
          VARIANT.check(order, formulation.bins(packing)));
    }
  }
}
