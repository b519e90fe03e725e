package org.packwright.tests.binpacking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;

class VariantTest {
  private static final Instance RAILS =
      Orders.json(
          """
          {'kerf': 1, 'maxBins': 3, 'bins': [{'id': 'bar', 'capacity': 21, 'cost': 2.5, 'max': 2}, {'id': 'stub', 'capacity': 5}],
           'items': [{'id': 'rail', 'size': 10, 'count': 3}, {'id': 'peg', 'size': 4, 'optional': true, 'profit': 0.5}]}\
          """);

  private static List<Fields> bins(String json) {
    return Orders.json("{'problem': 'bin-packing', 'items': [], 'bins': [" + json + "]}")
        .data()
        .rows("bins");
  }

  private static PatternProblem problem(String json) {
    return Orders.variant().formulate(Orders.json(json)).problem();
  }

  @Test
  void equalSizesShareAClassAndNumbersShrinkToTheirDivisor() {
    PatternProblem problem =
        problem(
            """
            {'bins': [{'capacity': 1.25, 'cost': 30}],
             'items': [{'size': 0.2}, {'size': 0.6, 'optional': true, 'profit': 10}, {'size': 0.60, 'count': 2},
                       {'size': 0.6, 'optional': true, 'profit': 20}, {'size': 9, 'optional': true, 'profit': 7}, {'size': 9, 'count': 0}]}\
            """);
    assertEquals(List.of(3L, 1L), problem.items().stream().map(item -> item.size()[0]).toList());
    assertEquals(6, problem.binType(0).capacity()[0]);
    assertEquals(2, problem.item(0).required());
    assertEquals(
        List.of(new ItemClass.Tier(1, 2), new ItemClass.Tier(1, 1)), problem.item(0).optional());
    assertEquals(BigDecimal.ZERO, problem.objective().shown(3L));
  }

  @Test
  void decimalsAreExact() {
    Instance instance =
        Orders.json("{'bins': [{'capacity': 0.3}], 'items': [{'size': 0.1}, {'size': 0.2}]}");
    assertEquals(List.of(BigDecimal.ONE), Orders.solve(instance, Pipeline.DEFAULT).objective());
  }

  @Test
  void runsOfBinsAreSplitOnlyWhereTheItemChanges() {
    Instance instance =
        Orders.json(
            "{'bins': [{'capacity': 9}], 'items': [{'id': 'a', 'size': 3, 'count': 3000000001}, {'id': 'b', 'size': 3, 'count': 3000000002}]}");
    assertEquals(
        bins(
            """
            {'type': '1', 'count': 1000000000, 'items': [{'id': 'a', 'count': 3}]},
            {'type': '1', 'count': 1, 'items': [{'id': 'a', 'count': 1}, {'id': 'b', 'count': 2}]},
            {'type': '1', 'count': 1000000000, 'items': [{'id': 'b', 'count': 3}]}\
            """),
        Orders.solve(instance, Pipeline.DEFAULT).bins());
  }

  @Test
  void theResultNamesTheAlternativeTaken() {
    Instance instance =
        Orders.json(
            "{'bins': [{'capacity': [10, 10]}], 'items': [{'id': 'a', 'size': [8, 2], 'alternatives': [[9, 9], [2, 8]], 'count': 2}]}");
    assertEquals(
        bins(
            "{'type': '1', 'count': 1, 'items': [{'id': 'a', 'count': 1}, {'id': 'a', 'count': 1, 'alternative': 2}]}"),
        Orders.solve(instance, Pipeline.DEFAULT).bins());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'capacity': 9} | {'id': 'a', 'size': -1} | line 2: item 'a': 'size' must not be negative
          {'capacity': 9} | {'size': 1, 'count': -2} | line 2: item '1': 'count' must not be negative
          {'capacity': 9} | {'size': 1, 'count': 1.5} | line 2: item '1': 'count' must be a whole number
          {'capacity': 9} | {'size': 1, 'qty': 2} | line 2: item '1': unknown key 'qty'
          {'capacity': 9} | {'size': [1, 2]} | line 2: item '1': 'size' must hold one number for each
          {'capacity': 9} | {'size': 1, 'alternatives': [[1, 2]]} | line 2: item '1': 'alternative 1' must hold
          {'capacity': 9} | {'id': 'a', 'size': 1}, {'id': 'a', 'size': 2} | line 2: the item id 'a' is used twice
          {'capacity': 9} | {'size': 1e-40} | line 2: item '1': 'size' may have at most 30 digits
          {'capacity': 9} | {'size': 1, 'count': 2e12} | line 2: item '1': the counts add up
          {'capacity': 9} | {'size': 0, 'count': 2e9} | line 2: item '1': one bin could hold more
          {'capacity': 1e17} | {'size': 1}, {'size': 1e17, 'count': 99} | line 2: item '2': the sum of the sizes would overflow
          {'capacity': 1e20} | {'size': 1} | line 1: bin type '1': its capacity would overflow
          {'capacity': 9, 'cost': 1e15}, {'capacity': 9} | {'size': 9, 'count': 99} | line 1: bin type '1': the sum of the costs would
          {'capacity': 9, 'min': 3, 'max': 2} | {'size': 1} | line 1: bin type '1': 'min' 3 is above 'max' 2
          {'capacity': 9, 'cost': -1} | {'size': 1} | line 1: bin type '1': 'cost' must not be negative
          """)
  void badOrdersAreRefusedByName(String bins, String items, String expected) {
    Instance instance = Orders.json("{'bins': [" + bins + "],\n'items': [" + items + "]}");
    String message =
        assertThrows(InputException.class, () -> Orders.variant().formulate(instance)).getMessage();
    assertTrue(message.startsWith(expected.replace('\'', '"')), message);
  }

  @Test
  void anItemThatFitsNoBinIsNamed() {
    String order =
        "{'bins': [{'capacity': [9, 3]}, {'capacity': [3, 9]}], 'items': [{'id': 'crate', 'size': [4, 4]}]}";
    assertEquals(
        "item \"crate\" of size (4, 4) fits no bin",
        assertThrows(InfeasibleException.class, () -> problem(order)).getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type': 'bar', 'items': [{'id': 'rail', 'count': 2}]} | 2 packed, but 3 ordered
          {'type': 'bar', 'count': 2, 'items': [{'id': 'rail', 'count': 2}]} | 4 packed, but 3 ordered
          {'type': 'bar', 'count': 3, 'items': [{'id': 'rail'}]} | 3 used, but its
          {'type': 'stub', 'count': 4, 'items': []} | 4 bins are used
          {'type': 'bar', 'items': [{'id': 'rail'}, {'id': 'peg', 'count': 3}]} | holds 25 with kerf
          {'type': 'rod', 'items': []} | no bin type
          {'type': 'bar', 'items': [{'id': 'post'}]} | no item
          {'type': 'bar', 'items': [{'id': 'rail', 'alternative': 1}]} | has no alternative 1
          {'type': 'bar', 'count': 0, 'items': []} | must be positive
          """)
  void theCheckFindsEachKindOfFault(String packing, String expected) {
    String message =
        assertThrows(InputException.class, () -> Orders.variant().check(RAILS, bins(packing)))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void aPlanIsValuedTabulatedAndDrawnToScale() {
    List<Fields> bins =
        bins(
            "{'type': 'bar', 'items': [{'id': 'rail', 'count': 2}]}, {'type': 'bar', 'items': [{'id': 'rail'}, {'id': 'peg'}]}");
    assertEquals(List.of(new BigDecimal("4.5")), Orders.variant().check(RAILS, bins));
    assertEquals(
        List.of(
            List.of("1", "bar (21)", "2 × rail (10)", "0"),
            List.of("1", "bar (21)", "rail (10), peg (4)", "6")),
        Orders.variant().report(RAILS, bins).rows());
    assertEquals(
        List.of("CONTAINER 0.0+21.0", "ITEM 0.0+10.0", "ITEM 11.0+4.0", "WASTE 15.0+6.0"),
        Orders.variant().draw(RAILS, bins).panels().getLast().rectangles().stream()
            .map(box -> box.style() + " " + box.x() + "+" + box.width())
            .toList());
  }
}
