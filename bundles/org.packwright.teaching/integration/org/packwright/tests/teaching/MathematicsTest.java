package org.packwright.tests.teaching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.MasterAlgebra;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.run.Request;
import org.packwright.record.PublishedEvents;
import org.packwright.record.RecordFile;
import org.packwright.record.Recorder;
import org.packwright.record.RunModel;
import org.packwright.record.TreeNode;
import org.packwright.teaching.math.BoundSheet;
import org.packwright.teaching.math.ConvergenceSheet;
import org.packwright.teaching.math.LpFile;
import org.packwright.teaching.math.MasterSheet;
import org.packwright.teaching.math.MathSheet;
import org.packwright.teaching.math.NodeMoment;
import org.packwright.teaching.math.PricingSheet;
import org.packwright.teaching.math.SheetLatex;
import org.packwright.teaching.math.SheetSvg;
import org.packwright.tests.Services;

/** What the sheets say of real runs, read back from their text and worked out again. */
class MathematicsTest {
  private static final String AWKWARD = "a\\\\b & <c> {d}_%";
  private static final Pattern TERM = Pattern.compile("([+-]) ([\\d.]+) (\\w+)");
  private static final List<NodeMoment> MOMENTS = new ArrayList<>();

  /**
   * Two bin types in short supply and optional items, under cuts, branching and both stabilizers;
   * saved and read again.
   */
  @BeforeAll
  static void run(@TempDir Path folder) {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      List<Fields> items =
          IntStream.range(0, 9)
              .mapToObj(k ->
                  Fields.of(
                      "id",
                      k == 0 ? AWKWARD : "item " + k,
                      "size",
                      k == 0 ? 66 : 20 + random.nextInt(45),
                      "count",
                      1 + random.nextInt(2),
                      "optional",
                      k > 6,
                      "profit",
                      k > 6 ? 2 + random.nextInt(4) : 0))
              .toList();
      List<Fields> bins =
          List.of(
              Fields.of("id", "large", "capacity", 120, "cost", new BigDecimal("11.5")),
              Fields.of("id", "small", "capacity", 80, "cost", 7, "max", 2));
      Pipeline pipeline =
          Pipeline.DEFAULT
              .use(Kind.SOLVER, "branch-and-price")
              .use(Kind.BOUND)
              .use(Kind.HEURISTIC)
              .use(Kind.REDUCTION)
              .use(Kind.SELECTION)
              .use(Kind.PRICER, "branch-and-bound")
              .set("branch-and-bound", "columns", 2)
              .use(Kind.CUTS, "rank-1")
              .use(Kind.BRANCHING, "bin-count", "ryan-foster")
              .use(
                  Kind.STABILIZER,
                  seed % 2 == 0 ? new String[0] : new String[] {"dual-inequalities", "smoothing"});
      Recorder recorder = new Recorder();
      Services.get(Engine.class)
          .solve(
              Request.of(new Instance("mixed", Fields.of("bins", bins, "items", items)))
                  .withPipeline(pipeline)
                  .withNodeLimit(5)
                  .withListener(recorder));
      recorder.save(folder.resolve("run"));
      for (TreeNode node :
          RunModel.of(RecordFile.read(folder.resolve("run"))).trees().getFirst().nodes()) {
        List<Event> events = PublishedEvents.ofNode(node);
        for (int round = 0; round < node.rounds().size(); round++) {
          MOMENTS.add(
              new NodeMoment(
                  events,
                  OptionalInt.of(round),
                  node.rounds().get(round).detail().get(),
                  node.tree().binTypes()));
        }
      }
    }
  }

  private static Event.PricingRound roundOf(NodeMoment moment) {
    return (Event.PricingRound) moment.events().get(1 + moment.selected().orElseThrow());
  }

  private static Map<String, String> formulas(MathSheet sheet) {
    Map<String, String> formulas = new HashMap<>();
    sheet
        .blocks()
        .forEach(block -> {
          if (block instanceof MathSheet.Formula formula) {
            formulas.put(formula.label(), formula.text());
          }
        });
    return formulas;
  }

  /** The value of a sum of products, as in "0.5 · 12 − 2 · (−1)". */
  private static double sum(String text) {
    return Stream.of(
            text.replace(" − ", " + -").replaceAll("[()]", "").replace('−', '-').split(" \\+ "))
        .mapToDouble(term ->
            Stream.of(term.split(" · "))
                .mapToDouble(Double::parseDouble)
                .reduce(1, (left, right) -> left * right))
        .sum();
  }

  private static double result(String formula) {
    return sum(formula.substring(formula.lastIndexOf("= ") + 2));
  }

  @Test
  void theRunsHoldEveryKindOfRowAndVariable() {
    List<NodeDetail> masters =
        MOMENTS.stream().map(moment -> moment.master().orElseThrow()).toList();
    assertTrue(
        masters.stream()
            .anyMatch(
                master -> master.rows().stream().anyMatch(row -> row.cut() && row.dual() != 0)));
    String auxiliaries =
        masters.stream()
            .flatMap(master -> master.algebra().orElseThrow().auxiliaries().stream())
            .map(MasterAlgebra.Auxiliary::name)
            .distinct()
            .toList()
            .toString();
    assertTrue(
        Stream.of("left out", "artificial", "dual inequality").allMatch(auxiliaries::contains),
        auxiliaries);
  }

  @Test
  void anLpFileHasItsMastersValue() {
    for (NodeMoment moment : MOMENTS) {
      double value = roundOf(moment).lpValue();
      if (Double.isFinite(value)) {
        String file = LpFile.of(moment);
        assertEquals(value, optimumOf(file), 1e-5 * (1 + Math.abs(value)), file);
      }
    }
  }

  private static double optimumOf(String file) {
    List<String> lines = file.replaceAll("(?m)^\\\\.*\n", "").replace("\n  ", "").lines().toList();
    List<String> names = TERM.matcher(lines.get(1)).results().map(term -> term.group(3)).toList();
    List<LinearConstraint> rows = new ArrayList<>();
    for (String line : lines) {
      Matcher row = Pattern.compile("(.*) (<=|>=|=) (\\S+)").matcher(line);
      if (row.matches()) {
        rows.add(
            new LinearConstraint(
                coefficients(line.contains(":") ? row.group(1) : "+ 1" + row.group(1), names),
                Map.of("<=", Relationship.LEQ, ">=", Relationship.GEQ, "=", Relationship.EQ)
                    .get(row.group(2)),
                Double.parseDouble(row.group(3))));
      }
    }
    return new SimplexSolver()
        .optimize(
            new MaxIter(10_000),
            new LinearObjectiveFunction(coefficients(lines.get(1), names), 0),
            new LinearConstraintSet(rows),
            new NonNegativeConstraint(true),
            PivotSelectionRule.BLAND)
        .getValue();
  }

  private static double[] coefficients(String sum, List<String> names) {
    double[] coefficients = new double[names.size()];
    TERM.matcher(sum)
        .results()
        .forEach(term ->
            coefficients[names.indexOf(term.group(3))] =
                Double.parseDouble(term.group(1) + term.group(2)));
    return coefficients;
  }

  @Test
  void thePricingSumGivesTheReducedCost() {
    int checked = 0;
    for (NodeMoment moment : MOMENTS) {
      if (roundOf(moment).columnsAdded() > 0) {
        String formula = formulas(PricingSheet.of(moment)).get("reduced cost");
        String[] sides = formula.substring(0, formula.indexOf(" = ")).split(" − ", 2);
        assertEquals(roundOf(moment).reducedCost(), sum(sides[0]) - sum(sides[1]), 0.01, formula);
        checked++;
      }
    }
    assertTrue(checked > 40, checked + " rounds");
  }

  @Test
  void theDerivationGivesTheEnginesBound() {
    int checked = 0;
    for (NodeMoment moment : MOMENTS) {
      double bound = roundOf(moment).lagrangianBound();
      if (Double.isFinite(bound)) {
        Map<String, String> formulas = formulas(BoundSheet.of(moment));
        String[] dualValue = formulas.get("duals · demands").split(" = ");
        assertEquals(sum(dualValue[2]), sum(dualValue[1]), 0.01, formulas.toString());
        double best =
            Math.max(
                result(formulas.get("Lagrange")),
                result(formulas.getOrDefault("Farley", formulas.get("Lagrange"))));
        assertEquals(
            bound,
            best + moment.master().orElseThrow().algebra().orElseThrow().constant(),
            0.001,
            formulas.toString());
        double rounded = result(formulas.get("rounded up"));
        assertTrue(rounded >= bound - 1e-6 && rounded < bound + 0.5, formulas.toString());
        checked++;
      }
    }
    assertTrue(checked > 40, checked + " rounds");
  }

  @Test
  void namesStayTextInSvgAndLatex() throws Exception {
    NodeMoment moment = MOMENTS.getFirst();
    for (MathSheet sheet : List.of(MasterSheet.of(moment), PricingSheet.of(moment))) {
      String text =
          javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(SheetSvg.of(sheet).getBytes(StandardCharsets.UTF_8)))
              .getDocumentElement()
              .getTextContent();
      assertTrue(text.replaceAll("\\s+", " ").contains(AWKWARD), text);
      assertTrue(
          SheetLatex.of(sheet).contains("b \\& \\ensuremath{<}c\\ensuremath{>} \\{d\\}\\_\\%"),
          SheetLatex.of(sheet));
    }
  }

  @Test
  void thePlotIsScaledToItsTail() {
    List<Event> events = new ArrayList<>(List.of(new Event.NodeCreated(0, -1, 0, "", 0)));
    for (int round = 0; round < 40; round++) {
      double gap = 100 * Math.pow(0.7, round);
      events.add(
          new Event.PricingRound(
              0, 61 + gap, 61 - gap, "any", -1, 1, MOMENTS.getFirst().master()::orElseThrow));
    }
    NodeMoment moment = new NodeMoment(events, OptionalInt.empty(), Optional.empty(), List.of());
    MathSheet.Plot tail = (MathSheet.Plot) ConvergenceSheet.of(moment, true).blocks().getFirst();
    MathSheet.Plot whole = (MathSheet.Plot) ConvergenceSheet.of(moment, false).blocks().getFirst();
    assertTrue(tail.low() > 60.9 && tail.high() < 61.1 && whole.high() > 161, tail + " " + whole);
  }
}
