package org.packwright.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a whole process can show: how it ends when told to, and when memory runs out. */
class InterruptionTest {
  @Test
  void aSignalReturnsTheBestPackingAndALineForEveryFile(@TempDir Path folder)
      throws IOException, InterruptedException {
    Random random = new Random(1);
    String rows =
        IntStream.range(0, 3000)
            .mapToObj(_ ->
                random.nextInt(100, 400)
                    + ","
                    + random.nextInt(100, 400)
                    + ","
                    + random.nextInt(100, 400))
            .collect(Collectors.joining("\n"));
    String hard =
        Files.writeString(folder.resolve("hard.csv"), "size 1,size 2,size 3\n" + rows).toString();
    Path out = folder.resolve("out");
    Process process =
        Product.command(
                "solve",
                "--json",
                "--verbose",
                "--time-limit",
                "200",
                "--capacity",
                "1000,1000,1000",
                hard,
                hard)
            .redirectOutput(out.toFile())
            .start();
    try (BufferedReader log = process.errorReader(StandardCharsets.UTF_8)) {
      assertTrue(log.lines().anyMatch(line -> line.contains("packing [")));
      // Unlike Process.destroy, this leaves the pipes open. Java treats it as it does Ctrl-C.
      process.toHandle().destroy();
      assertTrue(process.waitFor(1, TimeUnit.MINUTES));
    } finally {
      process.destroyForcibly();
    }
    List<String> lines = Files.readAllLines(out);
    assertEquals(2, lines.size());
    assertTrue(lines.get(0).contains("\"status\": \"feasible\""), lines.get(0));
    assertTrue(lines.get(1).contains("\"status\": \"unknown\""), lines.get(1));
    assertEquals(1, process.exitValue());
  }

  @Test
  void exhaustedMemoryGetsASentenceAndTheNextFileItsTurn(@TempDir Path folder) throws IOException {
    Path huge = Files.writeString(folder.resolve("huge.csv"), " ".repeat(70 << 20));
    Path small = Files.writeString(folder.resolve("small.csv"), "name,length\nTräger,4\n");
    ProcessBuilder command =
        Product.command("solve", "--json", "--capacity", "9", huge.toString(), small.toString());
    command.environment().put("PACKWRIGHT_OPTS", "-Xms64m -Xmx64m");
    command.environment().put("LC_ALL", "C");
    Product.Outcome outcome = Product.run(command);
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains("out of memory"), outcome.err());
    assertFalse(outcome.err().contains("\tat "), outcome.err());
    assertTrue(outcome.out().lines().toList().get(1).contains("Träger"), outcome.out());
  }
}
