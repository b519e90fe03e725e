package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Campaigns, as processes. */
class BenchTest {
  private static final String SABOTEUR =
      """
      import java.util.*;
      import org.osgi.service.component.annotations.Component;
      import org.packwright.api.component.*;
      import org.packwright.api.solve.*;

      @Component
      public class Saboteur implements Heuristic {
        static final Parameter<String> DEED = Parameter.choice("deed", "none", List.of("none", "crash", "hoard", "dawdle"), "What it does.");

        public Descriptor descriptor() { return Descriptor.of("saboteur", "Misbehaves.").with(DEED); }

        public Worker start(Context context) {
          return Heuristic.constructing(problem -> {
            String deed = context.settings().get(DEED);
            if (deed.equals("crash")) Runtime.getRuntime().halt(139);
            List<long[]> hoard = new ArrayList<>();
            while (deed.equals("hoard")) hoard.add(new long[1 << 20]);
            while (deed.equals("dawdle") && !context.shouldStop()) java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
          });
        }
      }
      """;

  @TempDir Path folder;

  private Product.Outcome bench(String... more) {
    return Product.run(command(more));
  }

  private ProcessBuilder command(String... more) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "bench",
                folder.resolve("experiment.json").toString(),
                "--out",
                campaign().toString(),
                "--warm-up=0.2"));
    words.addAll(List.of(more));
    return Product.command(words.toArray(String[]::new));
  }

  private Path campaign() {
    return folder.resolve("my campaign");
  }

  private String read(String name) throws IOException {
    return Files.readString(campaign().resolve(name));
  }

  private void write(String experiment) throws IOException {
    Files.writeString(folder.resolve("a.txt"), "3\n10\n6\n6\n4\n");
    Files.writeString(folder.resolve("b.txt"), "3\n10\n6\n6\n6\n");
    Files.writeString(folder.resolve("experiment.json"), experiment);
  }

  @Test
  void troubleCostsOneRunAndAKilledCampaignResumes() throws Exception {
    write(
        """
        {"instances": ["a.txt"], "timeLimit": 3, "memoryLimit": 128, "pipelines": [{"name": "p", "use": {"heuristic": ["saboteur", "best-fit"]},
         "grid": {"saboteur.deed": ["crash", "hoard", "none", "dawdle"]}}]}\
        """);
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Files.writeString(plugins.resolve("Saboteur.java"), SABOTEUR);
    Process first = command("--plugins", plugins.toString()).start();
    try {
      assertTrue(first.errorReader().lines().anyMatch(line -> line.startsWith("[3/4]")));
    } finally {
      first.destroyForcibly().waitFor();
    }
    String kept = read("results.jsonl");
    Files.writeString(
        campaign().resolve("results.jsonl"),
        "{\"format\": \"packwright-outc",
        StandardOpenOption.APPEND);

    Product.Outcome resumed = bench("--plugins", plugins.toString());
    assertEquals(1, resumed.status(), resumed.err());
    assertTrue(read("results.jsonl").startsWith(kept));
    assertEquals(4, read("results.jsonl").lines().filter(line -> line.contains("\"key\"")).count());
    List<String> runs = read("runs.csv").lines().skip(1).toList();
    assertEquals(4, runs.size());
    assertTrue(runs.get(0).contains("died with status 139"), runs.get(0));
    assertTrue(runs.get(1).contains("ran out of its 128 MB"), runs.get(1));
    assertTrue(runs.get(2).contains("optimal,2,2"), runs.get(2));
    assertTrue(runs.get(3).contains("time limit"), runs.get(3));
  }

  @Test
  void knownValuesAreCheckedAndNamesStayText() throws IOException {
    write("{\"instances\": [{\"name\": \"=<b>_set\", \"files\": \"*.txt\"}], \"seeds\": [1, 2]}");
    Files.writeString(folder.resolve("known.csv"), "instance,lower,upper\na.txt,2,2\nb.txt,2,2\n");
    Product.Outcome outcome = bench();
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(
        outcome.err().contains("WRONG: its bound [3] is above the known packing [2]"),
        outcome.err());
    assertTrue(read("summary.csv").contains("'=<b>_set,default,4,2,2,0,"), read("summary.csv"));
    assertFalse(read("report.html").contains("<b>"));
    assertTrue(read("report.tex").contains("=\\textless{}b\\textgreater{}\\_set"));
    assertTrue(
        Stream.of("\"processor\"", "\"packwright\"", "\"knapsack-table\"")
            .allMatch(read("results.jsonl")::contains));
  }

  @Test
  void aBoundThatAnotherPipelineRefutesIsAFault() throws IOException {
    write(
        """
        {"instances": ["c.txt"], "pipelines": ["default",
         {"name": "liar", "use": {"heuristic": ["first-fit"], "bound": ["boast"]}}]}\
        """);
    Files.writeString(folder.resolve("c.txt"), "6\n10\n4\n4\n3\n3\n3\n3\n");
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Files.writeString(
        plugins.resolve("Boast.java"),
        """
        import org.packwright.api.component.*;
        import org.packwright.api.solve.*;
        @org.osgi.service.component.annotations.Component
        public class Boast implements Bound {
          public Descriptor descriptor() { return Descriptor.of("boast", "Too high."); }
          public Worker start(Context context) { return problem -> context.cutoff(); }
        }
        """);
    Product.Outcome outcome = bench("--plugins", plugins.toString());
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(
        outcome
            .err()
            .contains(
                "\"liar\" on c.txt, seed 0: its bound [3] is above the packing [2] of \"default\""),
        outcome.err());
    assertEquals(List.of("default,1.0000,1.0000"), read("profile.csv").lines().skip(1).toList());
    assertTrue(
        read("runs.csv").lines().toList().get(1).endsWith(",2,0.00,true,"), read("runs.csv"));
  }

  @Test
  void anInterruptedCampaignSaysHowToResumeAndGoesOnElsewhere(@TempDir Path elsewhere)
      throws Exception {
    write(
        """
        {"instances": ["a.txt"], "timeLimit": 1, "published": "theirs.csv",
         "pipelines": [{"name": "p", "use": {"heuristic": ["saboteur", "best-fit"]}, "grid": {"saboteur.deed": ["none", "dawdle"]}}],
         "seeds": [1, 2]}\
        """);
    Files.writeString(folder.resolve("theirs.csv"), "instance,proven,seconds\na.txt,1,7.5\n");
    Path plugins = Files.createDirectory(elsewhere.resolve("plugins"));
    Files.writeString(plugins.resolve("Saboteur.java"), SABOTEUR);
    Process first = command("--plugins", plugins.toString()).start();
    try (BufferedReader log = first.errorReader()) {
      assertTrue(log.lines().anyMatch(line -> line.startsWith("[1/4]")));
      first.toHandle().destroy();
      String advice = "packwright bench '" + campaign() + "' --warm-up=0.2 --plugins=" + plugins;
      assertTrue(log.lines().anyMatch(line -> line.endsWith("To resume: " + advice)));
      first.waitFor();
    } finally {
      first.destroyForcibly();
    }
    assertFalse((read("campaign.json") + read("results.jsonl")).contains(folder.toString()));

    Path moved = Files.move(campaign(), elsewhere.resolve("moved"));
    Files.delete(folder.resolve("a.txt"));
    Files.delete(folder.resolve("theirs.csv"));
    Product.Outcome resumed =
        Product.run("bench", moved.toString(), "--warm-up=0", "--plugins", plugins.toString());
    assertEquals(0, resumed.status(), resumed.err());
    assertTrue(resumed.err().contains("[4/4] a.txt"), resumed.err());
    assertTrue(resumed.out().contains("7.500"), resumed.out());
  }

  @Test
  void aMisspeltComponentIsRefusedBeforeAnyRun() throws IOException {
    write(
        "{\"instances\": [\"a.txt\"], \"pipelines\": [{\"name\": \"p\", \"use\": {\"pricer\": \"tabel\"}}]}");
    Product.Outcome outcome = bench();
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains("no pricer \"tabel\""), outcome.err());
    assertFalse(Files.exists(campaign()));
  }
}
