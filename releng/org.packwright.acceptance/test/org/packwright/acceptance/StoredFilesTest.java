package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users stored must open in every later release, so these files never change. */
class StoredFilesTest {
  private static final Path STORED =
      Product.CHECKOUT.resolve("releng/org.packwright.acceptance/stored/format-1");

  private static String stored(String name) {
    return STORED.resolve(name).toString();
  }

  @Test
  void anInstanceIsSolvedWithAPipeline() {
    Product.Outcome outcome =
        Product.run("solve", stored("instance.json"), "--pipeline", stored("pipeline.json"), "-v");
    assertTrue(outcome.out().contains("356.5, proven best"), outcome.toString());
    assertTrue(outcome.err().contains("knapsack-table.columns=7"), outcome.err());
  }

  @Test
  void aResultIsVerified() {
    Product.Outcome outcome = Product.run("verify", stored("instance.json"), stored("result.json"));
    assertEquals(0, outcome.status(), outcome.toString());
  }

  @Test
  void aCampaignRepeatsNoRun(@TempDir Path folder) throws IOException {
    for (String name : List.of("campaign.json", "results.jsonl")) {
      Files.copy(STORED.resolve("campaign").resolve(name), folder.resolve(name));
    }
    Product.Outcome outcome = Product.run("bench", folder.toString());
    assertTrue(outcome.err().contains("2 of 2 runs are done"), outcome.toString());
    assertEquals(
        -1,
        Files.mismatch(STORED.resolve("campaign/results.jsonl"), folder.resolve("results.jsonl")));
  }
}
