package org.packwright.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;

/**
 * Asks a cluster for its limits and the user's jobs.
 *
 * @param names as for Slurm's {@code --clusters}; empty for the local cluster
 */
record SlurmCluster(SlurmCommands commands, String names) {
  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "REVOKED",
          "TIMEOUT");

  /** The local cluster's own name. */
  String localName() throws IOException, InterruptedException {
    return setting(commands.output(List.of("scontrol", "show", "config")), "ClusterName")
        .orElse("");
  }

  private static Optional<String> setting(String configuration, String key) {
    Matcher match = Pattern.compile("\\b" + key + " *= *([^\\s,]+)").matcher(configuration);
    return match.find() ? Optional.of(match.group(1)) : Optional.empty();
  }

  /** The most tasks that one more array may have. */
  int room() throws IOException, InterruptedException {
    int room = Integer.MAX_VALUE;
    for (String name : names.replaceFirst("^all$", "").split(",", -1)) {
      String configuration =
          commands.output(
              name.isEmpty()
                  ? List.of("scontrol", "show", "config")
                  : List.of("scontrol", "--clusters=" + name, "show", "config"));
      int largest =
          Stream.of("MaxArraySize", "max_array_tasks")
              .flatMap(key -> setting(configuration, key).stream())
              .mapToInt(Integer::parseInt)
              .min()
              .orElse(0);
      if (largest == 0) {
        throw new InputException("this Slurm cluster allows no job arrays");
      }
      boolean enforced =
          setting(configuration, "AccountingStorageEnforce").filter("none"::equals).isEmpty();
      int allowed =
          enforced ? jobsLeft(setting(configuration, "ClusterName").orElse(name)) : largest;
      room = Math.min(room, Math.min(largest, allowed));
    }
    return room;
  }

  /**
   * What {@code MaxSubmitJobs} leaves, under the user's most generous association. It is at least
   * one: a QOS may override it, so sbatch has the last word.
   */
  private int jobsLeft(String cluster) throws IOException, InterruptedException {
    SlurmCommands.Reply reply =
        commands.call(
            List.of(
                "sacctmgr",
                "--noheader",
                "--parsable2",
                "show",
                "association",
                "where",
                "user=" + System.getProperty("user.name"),
                "cluster=" + cluster,
                "format=MaxSubmitJobs"));
    List<String> limits = reply.text().lines().map(String::strip).toList();
    if (reply.status() != 0
        || limits.isEmpty()
        || !limits.stream().allMatch(limit -> limit.matches("\\d{1,9}"))) {
      return Integer.MAX_VALUE;
    }
    return Math.max(
        1,
        limits.stream().mapToInt(Integer::parseInt).max().orElseThrow()
            - liveJobs("--array").size());
  }

  /** The ids of the user's jobs that have not ended, in hidden partitions too. */
  List<String> liveJobs(String... filters) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of("squeue", "--noheader", "--me", "--all", "--states=all", "--format=%F %T"));
    command.addAll(List.of(filters));
    if (!names.isEmpty()) {
      command.add("--clusters=" + names);
    }
    return commands
        .output(command)
        .lines()
        .map(line -> List.of(line.strip().split("\\s+")))
        .filter(words -> words.getFirst().matches("\\d+") && !ENDED.contains(words.getLast()))
        .map(List::getFirst)
        .toList();
  }
}
