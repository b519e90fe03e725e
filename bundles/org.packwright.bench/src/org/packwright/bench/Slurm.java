package org.packwright.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;
import org.packwright.io.AtomicFile;

/**
 * Submits a campaign's pending trials as one job array. The tasks write into the campaign's folder,
 * which the nodes must share.
 */
record Slurm(Campaign campaign, Launch launch) {
  private static final Pattern ARRAY_LIMIT = Pattern.compile("MaxArraySize\\s*=\\s*(\\d+)");
  private static final Pattern TASK_LIMIT = Pattern.compile("max_array_tasks=(\\d+)");
  private static final long SUPERVISOR_MEGABYTES = 256;
  private static final double SLACK_SECONDS_PER_RUN = 30;

  private Path folder() {
    return campaign.folder().toAbsolutePath().resolve("slurm");
  }

  /** The campaign's job, while any of its tasks waits or runs. */
  Optional<String> activeJob() throws IOException, InterruptedException {
    Path file = folder().resolve("job");
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    String job = Files.readString(file).strip();
    // Asking for the job by its id is an error once Slurm has forgotten it.
    if (call(List.of("squeue", "--noheader", "--me", "--format=%F"))
        .lines()
        .map(String::strip)
        .anyMatch(job::equals)) {
      return Optional.of(job);
    }
    Files.delete(file);
    return Optional.empty();
  }

  /**
   * Returns the job's id and size in words. With more trials than an array may have tasks, each
   * task takes several.
   */
  String submit(List<Trial> pending, List<String> sbatchOptions)
      throws IOException, InterruptedException {
    int tasks = Math.min(pending.size(), largestArray());
    List<List<Trial>> shares =
        IntStream.range(0, tasks)
            .mapToObj(task ->
                IntStream.iterate(task, k -> k < pending.size(), k -> k + tasks)
                    .mapToObj(pending::get)
                    .toList())
            .toList();
    Files.createDirectories(folder());
    AtomicFile.write(
        folder().resolve("tasks"),
        shares.stream()
            .map(share -> share.stream().map(Trial::key).collect(Collectors.joining(" ", "", "\n")))
            .collect(Collectors.joining()));
    String task =
        launch
            .command(
                List.of("-Xmx" + SUPERVISOR_MEGABYTES + "m"),
                campaign.folder().toAbsolutePath().toString())
            .stream()
            .map(Slurm::quoted)
            .collect(Collectors.joining(" "));
    AtomicFile.write(
        folder().resolve("task.sh"),
        "#!/bin/sh\nexec " + task + " --task \"$SLURM_ARRAY_TASK_ID\"\n");
    double seconds =
        shares.stream()
            .mapToDouble(share ->
                share.stream()
                    .mapToDouble(trial -> trial.limits().seconds() + SLACK_SECONDS_PER_RUN)
                    .sum())
            .max()
            .orElseThrow();
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--job-name=packwright",
                "--array=0-" + (tasks - 1),
                "--time=" + ((long) (seconds / 60) + 2),
                "--cpus-per-task="
                    + pending.stream()
                        .mapToLong(trial -> trial.limits().threads())
                        .max()
                        .orElseThrow(),
                "--mem="
                    + (pending.stream()
                            .mapToLong(trial -> trial.limits().residentMegabytes())
                            .max()
                            .orElseThrow()
                        + SUPERVISOR_MEGABYTES)
                    + "M",
                "--output=" + folder().toString().replace("%", "%%") + "/%A_%a.log"));
    command.addAll(sbatchOptions);
    command.add(folder().resolve("task.sh").toString());
    String job = call(command).strip().lines().toList().getLast().split(";")[0];
    AtomicFile.write(folder().resolve("job"), job + "\n");
    return "job " + job + " with " + tasks + " tasks for " + pending.size() + " runs";
  }

  /** The pending trials that fall to a task of the last array. */
  List<Trial> shareOf(int task, List<Trial> pending) throws IOException {
    Set<String> keys = Set.of(Files.readAllLines(folder().resolve("tasks")).get(task).split(" "));
    return pending.stream().filter(trial -> keys.contains(trial.key())).toList();
  }

  private static int largestArray() throws IOException, InterruptedException {
    String configuration = call(List.of("scontrol", "show", "config"));
    int limit =
        Stream.of(ARRAY_LIMIT, TASK_LIMIT)
            .map(pattern -> pattern.matcher(configuration))
            .filter(Matcher::find)
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .min()
            .orElse(0);
    if (limit == 0) {
      throw new InputException("this Slurm cluster allows no job arrays");
    }
    return limit;
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private static String call(List<String> command) throws IOException, InterruptedException {
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new InputException(
          "Slurm's "
              + command.getFirst()
              + " is not on the PATH; run this on a login node of the cluster");
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new InputException(command.getFirst() + " failed: " + output.strip());
    }
    return output;
  }
}
