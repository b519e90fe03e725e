package org.packwright.tests.binpacking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.tests.files.Readings.assertMentions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.run.Run;
import org.packwright.api.variant.Drawing;
import org.packwright.io.Json;
import org.packwright.io.ResultFile;
import org.packwright.io.Solved;
import org.packwright.tests.Services;
import org.packwright.tests.files.Readings;

/** The choice among equal plans, and what people take to the saw. */
class CuttingPlanTest {
  private static Result solve(String json) {
    return Orders.solve(Orders.json(json), Pipeline.DEFAULT);
  }

  private static Map<String, Long> used(String json) {
    Map<String, Long> used = new HashMap<>();
    solve(json).bins().forEach(bin -> used.merge(bin.text("type"), bin.whole("count"), Long::sum));
    return used;
  }

  private static Solved solved(String table, String... options) {
    Instance instance = Readings.read(table, options).instance();
    return Solved.of(
        Orders.variant(), instance, Orders.solve(instance, Pipeline.DEFAULT), List.of("cost"));
  }

  @Test
  void ofEquallyCheapPlansTheShorterStockAndThenTheOffcutsAreTaken() {
    assertEquals(
        Map.of("short", 2L),
        used(
            "{'bins': [{'id': 'long', 'capacity': 100}, {'id': 'short', 'capacity': 90}], 'items': [{'size': 50, 'count': 2}, {'size': 40, 'count': 2}]}"));
    String pieces = "'items': [{'size': 29, 'count': 4}]}";
    assertEquals(
        Map.of("new", 1L, "end", 2L),
        used(
            "{'minimize': 'material', 'bins': [{'id': 'new', 'capacity': 60}, {'id': 'end', 'capacity': 30, 'max': 3}], "
                + pieces));
    assertEquals(
        Map.of("new", 1L, "Offcut", 1L),
        used(
            "{'bins': [{'id': 'new', 'capacity': 60, 'max': 9}, {'id': 'Offcut', 'capacity': 60, 'max': 1}], "
                + pieces));
  }

  @Test
  void aMaterialWithoutEnoughStockIsNamed() {
    String items =
        "'items': [{'id': 'leg', 'size': 6, 'count': 2, 'material': 'ash'}, {'size': 1, 'material': 'oak'}]}";
    String oak = "{'bins': [{'capacity': 10, 'material': 'oak'}";
    for (String ash :
        List.of(
            "",
            ", {'capacity': 5, 'material': 'ash'}",
            ", {'capacity': 10, 'material': 'ash', 'max': 1}")) {
      Result result = solve(oak + ash + "], " + items);
      assertEquals(Result.Status.INFEASIBLE, result.status());
      assertMentions(result.message(), "material \"ash\"");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type': 'any', 'items': [{'id': 'a'}, {'id': 'b'}]} | is of the material
          {'type': 'oak', 'items': [{'id': 'b'}]} | is of the material
          {'type': 'any', 'items': [{'id': 'a', 'count': 3}]} | holds 3 pieces
          {'type': 'oak', 'items': [{'id': 'a', 'count': 3}]} | capacity is 8 after the trim
          """)
  void theCheckKnowsTheRulesOfACutList(String packing, String expected) {
    Instance order =
        Orders.json(
            "{'bins': [{'id': 'any', 'capacity': 10, 'maxItems': 2}, {'id': 'oak', 'capacity': 10, 'trim': 1, 'material': 'oak'}],"
                + " 'items': [{'id': 'a', 'size': 3, 'count': 3, 'material': 'oak'}, {'id': 'b', 'size': 3, 'material': 'ash'}]}");
    List<Fields> bins = List.of(Json.parse(packing.replace('\'', '"')));
    Readings.assertRefused(() -> Orders.variant().check(order, bins), expected);
  }

  @Test
  void aPlanStartsWithWhatToBuy() {
    Solved plan =
        solved(
            "Kerf,2\nMark,Material,Length (mm),Qty\nA,oak,900,2\nB,ash,1400,3\n\nStock\nMaterial,Length,Price\noak,2000,10.5\nash,3000,20\n");
    List<String> lines =
        plan.lines().stream().map(line -> line.strip().replaceAll("  +", "|")).toList();
    assertEquals("What to buy or take from stock", lines.get(3));
    assertEquals(
        List.of(
            "oak|2000|1|2000|10.50|90.0%|198",
            "ash|3000|2|6000|40.00|70.0%|1600, 198", "Total|3|8000|50.50|75.0%"),
        lines.subList(7, 10));
    String page = ResultFile.HTML.render(List.of(plan));
    assertTrue(
        page.indexOf("What to buy") > 0 && page.indexOf("What to buy") < page.indexOf("Left over"),
        page);
    assertMentions(page, ">A (900)</text>", "Lengths are in mm");
  }

  @Test
  void equalPatternsAreOneRowWhateverThePiecesAreCalled() {
    Solved plan = solved("Name,Length,Qty\ntop,40,3\nfoot,40,3\n", "capacity=90");
    assertEquals(
        List.of(List.of("3", "90", "2 × 40 [top: 3, foot: 3]", "10")), plan.report().rows());
    assertEquals(
        List.of("", "40", "40", "10"),
        plan.drawing().panels().getFirst().rectangles().stream()
            .map(Drawing.Rectangle::label)
            .toList());
  }

  @Test
  void thePlanIsInTheUsersUnit() {
    assertEquals(
        List.of(List.of("1", "8'", "6' 3 1/4\", 9 1/2\"", "11 1/8\"")),
        solved("Length\n6' 3 1/4\"\n9.5\"\n", "capacity=8ft", "value.kerf=1/8").report().rows());
    assertEquals(
        List.of(List.of("1", "1000 mm", "15 1/2\"", "606.3 mm")),
        solved("Length (in)\n15.5\n", "capacity=1m").report().rows());
  }

  @Test
  void aRunOfSeveralMaterialsPausesAndEndsAsOne() throws InterruptedException {
    Instance order =
        Orders.json(
            "{'bins': [{'capacity': 10}], 'items': [{'size': 6, 'material': 'a'}, {'size': 3, 'material': 'b'}]}");
    BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    Run run =
        Services.get(Engine.class)
            .start(Request.of(order).startingPaused().withListener(events::add));
    List<Event> seen = new ArrayList<>();
    while (!seen.contains(new Event.Paused())) {
      seen.add(events.take());
    }
    run.resume();
    Result result = run.await();
    events.drainTo(seen);
    assertEquals(List.of(BigDecimal.TWO), result.bound());
    assertEquals(1, seen.stream().filter(Event.Started.class::isInstance).count());
    assertEquals(
        List.of(new Event.Finished(result)),
        seen.stream().dropWhile(event -> !(event instanceof Event.Finished)).toList());
  }

  @Test
  void everyMaterialGetsAPlanEvenWithoutTime() {
    Instance order =
        Orders.json(
            "{'then': 'balance', 'bins': [{'capacity': 10}], 'items': [{'size': 3, 'count': 4, 'material': 'a'}, {'size': 2, 'material': 'b'}]}");
    Result result = Services.get(Engine.class).solve(Request.of(order).withTimeLimit(0));
    assertEquals(Result.Status.FEASIBLE, result.status());
    assertEquals(result.objective(), Orders.variant().check(order, result.bins()));
    assertEquals(2, result.bound().size());
  }
}
