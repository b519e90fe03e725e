package org.packwright.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.bench.Runs.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Result;

class EvaluationTest {
  @Test
  void aRefutedBoundCostsItsPipelineItsPlace() {
    Evaluation evaluation =
        Runs.evaluation(
            List.of(
                run("a", "liar", 1, 21, 21),
                run("a", "honest", 4, 20, 20),
                run("b", "liar", 1, 9, 9),
                run("b", "honest", 2, 9, 9)));
    assertFalse(evaluation.isClean());
    assertEquals(
        List.of(
            "the pipeline \"liar\" on a, seed 0: its bound [21] is above the packing [20] of \"honest\", seed 0"),
        evaluation.faults());
    assertEquals(Map.of("honest", List.of(new Profile.Point(1, 1))), evaluation.profile.curves);
    assertEquals(
        List.of("set", "liar", "2", "1", "1"),
        evaluation.summary().rows().getFirst().subList(0, 5));
  }

  @Test
  void aPackingRefutesInfeasibilityButNotAWorsePacking() {
    Outcome denial =
        new Outcome(
            Runs.trial("a", "denier"),
            Result.without("a", Result.Status.INFEASIBLE, 1, ""),
            List.of(),
            Fields.EMPTY,
            Fields.EMPTY);
    assertEquals(
        List.of("denier"),
        Runs.evaluation(List.of(denial, run("a", "weak", 1, 25, 19), run("a", "strong", 1, 20, 20)))
            .discredited);
  }

  @Test
  void noiseIsToldFromADifference() {
    Random random = new Random(1);
    List<Outcome> runs = new ArrayList<>();
    for (int instance = 0; instance < 12; instance++) {
      double hardness = 0.05 * Math.pow(100, random.nextDouble());
      for (String name : List.of("first", "twin", "quick")) {
        double seconds = hardness * random.nextDouble(0.8, 1.25) * (name.equals("quick") ? 0.6 : 1);
        runs.add(run("i" + instance, name, seconds, 5, 5));
      }
    }
    assertEquals(
        List.of("twin first within noise", "quick first faster", "quick twin faster"),
        Comparisons.of(runs).rows().stream()
            .map(row -> row.get(1) + " " + row.get(2) + " " + row.getLast())
            .toList());
    assertEquals(
        "too few runs to tell", Comparisons.of(runs.subList(0, 2)).rows().getFirst().getLast());
  }

  @Test
  void twinsComeOutEqualThoughTheFirstOnAnInstanceTakesTwiceAsLong() {
    List<Trial> planned =
        IntStream.range(0, 12)
            .boxed()
            .flatMap(
                instance -> Stream.of("a", "b", "c").map(name -> Runs.trial("i" + instance, name)))
            .toList();
    List<Trial> order = RunOrder.balanced(planned);
    assertEquals(Set.copyOf(planned), Set.copyOf(order));
    Map<String, Double> seconds = new HashMap<>();
    for (int k = 0; k < order.size(); k++) {
      seconds.merge(order.get(k).contender(), k % 3 == 0 ? 2.0 : 1.0, Double::sum);
    }
    assertEquals(Map.of("a", 16.0, "b", 16.0, "c", 16.0), seconds);
  }

  @Test
  void publishedFiguresStandBesideOursOnTheSameInstances(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("Smith.csv"),
            "\uFEFFTable 3\r\nSet;Instance;Proven;Seconds\r\nother;a;1;99\r\nset;a;0;600\r\nset;b;1;2,5\r\nset;z;1;1\r\n");
    List<InstanceSets.Member> members =
        Stream.of("a", "b", "c")
            .map(name ->
                new InstanceSets.Member(
                    "set", name, Fields.EMPTY, Allowance.DEFAULT, Known.NOTHING))
            .toList();
    List<Outcome> runs =
        List.of(run("a", "p", 1, 5, 5), run("b", "p", 2, 5, 5), run("c", "p", 9, 5, 5));
    assertEquals(
        List.of(List.of("set", "p", "Smith", "2", "2", "1", "1.500", "301.250")),
        Published.beside(Published.read(file, members), runs).rows());
    Files.writeString(file, "instance,proven,seconds\na,perhaps,1\n");
    assertTrue(
        assertThrows(InputException.class, () -> Published.read(file, members))
            .getMessage()
            .contains("perhaps"));
  }
}
