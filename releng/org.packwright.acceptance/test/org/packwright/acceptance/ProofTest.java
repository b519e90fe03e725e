package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Proofs, as a referee checks them. */
class ProofTest {
  private static final String CHECKER =
      "bundles/org.packwright.proof.checker/src/org/packwright/proof/checker/ProofChecker.java";

  @TempDir Path folder;

  private String file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  /** The example is of format 1, so it also stands for what users have stored. */
  @Test
  void theCheckerRunsFromItsSourceAloneAndPassesTheExampleOfTheFormat() throws IOException {
    List<MatchResult> blocks =
        Pattern.compile("(?s)```(?:json|text)\n(.*?)```")
            .matcher(Files.readString(Product.CHECKOUT.resolve("docs/proof-format.md")))
            .results()
            .toList();
    String instance = file("order.json", blocks.get(blocks.size() - 2).group(1));
    String proof = file("order.proof", blocks.getLast().group(1));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Product.Outcome outcome =
        Product.run(
            new ProcessBuilder(
                java, Product.CHECKOUT.resolve(CHECKER).toString(), instance, proof));
    assertEquals("proven: bound [4]", outcome.out().strip(), outcome.err());
  }

  @Test
  void verifyAcceptsNoMoreThanTheProofShows() throws IOException {
    String instance = file("order.txt", "6\n10\n4\n4\n3\n3\n3\n3\n");
    String proof = folder.resolve("order.proof").toString();
    String honest = Product.run("solve", instance, "--json", "--proof", proof).out().strip();
    String wasteful =
        Product.run(
                "solve",
                instance,
                "--json",
                "--pipeline",
                "heuristics",
                "--use",
                "heuristic=first-fit")
            .out()
            .strip();
    String boast =
        wasteful
            .replace("\"bound\": [2]", "\"bound\": [3]")
            .replace("\"provenStages\": 0", "\"provenStages\": 1");
    String results =
        String.join(
            "\n",
            honest,
            wasteful,
            boast,
            wasteful.replace("\"bound\": [2]", "\"bound\": [2.0000000001]"),
            wasteful.replace("\"provenStages\": 0", "\"provenStages\": 1"),
            "{\"instance\": \"order.txt\", \"status\": \"infeasible\"}");
    Product.Outcome outcome =
        Product.run("verify", instance, file("results.jsonl", results), "--proof", proof);
    assertEquals(1, outcome.status(), outcome.err());
    List<String> endings =
        List.of(
            "valid, objective 2, proven optimal",
            "valid, objective 3, proven bound 2",
            "claims the bound 3, but the proof shows only 2",
            "the proof shows only 2",
            "meets its packing in 0",
            "called infeasible, but the proof is of the bound 2");
    for (int k = 0; k < endings.size(); k++) {
      assertTrue(outcome.out().lines().toList().get(k).endsWith(endings.get(k)), outcome.out());
    }
  }

  @Test
  void infeasibilityIsProven() throws IOException {
    String instance =
        file(
            "order.json",
            "{\"bins\": [{\"capacity\": 10, \"max\": 2}], \"items\": [{\"size\": 6, \"count\": 3}]}");
    String proof = folder.resolve("order.proof").toString();
    Product.Outcome solved = Product.run("solve", instance, "--json", "--proof", proof);
    assertEquals(3, solved.status(), solved.toString());
    Product.Outcome verified =
        Product.run("verify", instance, file("result.json", solved.out()), "--proof", proof);
    assertEquals(0, verified.status(), verified.toString());
    assertTrue(verified.out().contains("proven infeasible"), verified.out());
  }
}
