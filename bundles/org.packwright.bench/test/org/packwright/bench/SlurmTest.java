package org.packwright.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.api.data.InputException;

/** Against a stand-in that answers as Slurm's manual says. */
class SlurmTest {
  private static final List<Trial> TRIALS =
      IntStream.range(0, 20).mapToObj(k -> Runs.trial("i" + k, "p")).toList();

  private record Job(String id, String name, String cluster, boolean hidden) {}

  @TempDir Path folder;
  private final List<Job> queue = new ArrayList<>();
  private List<String> submitted = List.of();
  private String associationLimit = "";
  private int qosLimit = 1000;
  private boolean answerIsLost;
  private String state = "SUSPENDED";

  private static String option(List<String> command, String name, String fallback) {
    return command.stream()
        .filter(word -> word.startsWith(name + "="))
        .map(word -> word.substring(name.length() + 1))
        .reduce(fallback, (_, later) -> later);
  }

  private SlurmCommands.Reply reply(List<String> command) {
    String cluster = option(command, "--clusters", "home");
    return switch (command.getFirst()) {
      case "scontrol" ->
          new SlurmCommands.Reply(
              0,
              "AccountingStorageEnforce = associations,limits\nClusterName = "
                  + cluster
                  + "\nMaxArraySize = 1001\n");
      case "sacctmgr" -> new SlurmCommands.Reply(0, associationLimit + "\n");
      case "squeue" ->
          new SlurmCommands.Reply(
              0,
              queue.stream()
                  .filter(job ->
                      job.cluster.equals(cluster) && (!job.hidden || command.contains("--all")))
                  .filter(job -> option(command, "--name", job.name).equals(job.name))
                  .map(job -> job.id + " " + state + "\n")
                  .collect(Collectors.joining("", "CLUSTER: " + cluster + "\n", "")));
      default -> sbatch(command, cluster);
    };
  }

  private SlurmCommands.Reply sbatch(List<String> command, String cluster) {
    String[] range = option(command, "--array", "").split("[-,%]");
    if (Integer.parseInt(range[1]) - Integer.parseInt(range[0]) + 1 > qosLimit) {
      return new SlurmCommands.Reply(1, "sbatch: error: QOSMaxSubmitJobPerUserLimit\n");
    }
    submitted = command;
    queue.add(
        new Job(
            "77",
            option(command, "--job-name", ""),
            cluster,
            command.contains("--partition=hidden")));
    return answerIsLost
        ? new SlurmCommands.Reply(1, "sbatch: error: Socket timed out on send/recv operation\n")
        : new SlurmCommands.Reply(
            0, (cluster.equals("home") ? "77" : "77;" + cluster) + "\nsbatch: a late remark\n");
  }

  private Slurm slurm() {
    return new Slurm(new Campaign(folder), new Launch(Optional.empty(), 0), this::reply);
  }

  private void submit(int mostTasks, String... words) throws Exception {
    slurm().submit(TRIALS, new SbatchOptions(List.of(words), Map.of(), mostTasks));
  }

  private void assertAllRunsAreDealt(String array, int... indexes) throws Exception {
    assertEquals(
        List.of("--array=" + array),
        submitted.stream().filter(word -> word.matches("-a.*|--ar.*")).toList());
    List<Trial> dealt = new ArrayList<>();
    for (int index : indexes) {
      dealt.addAll(slurm().shareOf(index, TRIALS));
    }
    assertEquals(TRIALS.size(), dealt.size());
    assertEquals(Set.copyOf(TRIALS), Set.copyOf(dealt));
  }

  @Test
  void theArrayKeepsWithinEveryLimit() throws Exception {
    submit(3);
    assertAllRunsAreDealt("0-2", 0, 1, 2);
    associationLimit = "5";
    submit(100);
    assertAllRunsAreDealt("0-3", 0, 1, 2, 3);
    associationLimit = "";
    qosLimit = 3;
    submit(100);
    assertAllRunsAreDealt("0-1", 0, 1);
    qosLimit = 0;
    assertTrue(
        assertThrows(InputException.class, () -> submit(100))
            .getMessage()
            .contains("QOSMaxSubmitJob"));
  }

  @Test
  void anArrayOfTheUsersLosesNoRun() throws Exception {
    submit(100, "--array=1-3%2");
    assertAllRunsAreDealt("1-3%2", 1, 2, 3);
    submit(100, "-a", "4,10-16:6");
    assertAllRunsAreDealt("4,10,16", 4, 10, 16);
    assertFalse(submitted.contains("4,10-16:6"));
    submit(100, "--arr 0-499");
    assertAllRunsAreDealt("0-19", IntStream.range(0, 20).toArray());
    assertThrows(InputException.class, () -> submit(100, "--array=5-1"));
  }

  @ParameterizedTest
  @CsvSource({
    "--partition=hidden,false",
    "--clusters=far,false",
    "--clusters=far,true",
    "--partition=hidden,true"
  })
  void theLiveJobIsFound(String option, boolean lost) throws Exception {
    queue.add(new Job("77", "somebody else's", "elsewhere", false));
    answerIsLost = lost;
    if (lost) {
      assertThrows(InputException.class, () -> submit(100, option));
    } else {
      submit(100, option);
    }
    assertEquals(Optional.of("77"), slurm().activeJob());
    state = "COMPLETED";
    assertEquals(Optional.empty(), slurm().activeJob());
  }

  @Test
  void memoryIsAskedForInOneWayOnly() throws Exception {
    submit(100, "--mem-bind=local");
    assertEquals("832M", option(submitted, "--mem", "none"));
    submit(100, "--mem-per-cpu=2G");
    assertEquals("none", option(submitted, "--mem", "none"));
    slurm().submit(TRIALS, new SbatchOptions(List.of(), Map.of("SBATCH_MEM_PER_CPU", "2G"), 100));
    assertEquals("none", option(submitted, "--mem", "none"));
  }
}
