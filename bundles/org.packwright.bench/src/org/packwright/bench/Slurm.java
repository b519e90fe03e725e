package org.packwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.data.InputException;
import org.packwright.io.AtomicFile;

/**
 * Submits a campaign's pending trials as one job array. The tasks write into the campaign's folder,
 * which the nodes must share.
 *
 * <p>The file {@code slurm/job} holds {@code id;cluster;name}. It is written without the id before
 * sbatch is called, so that the job is found even if sbatch's answer never arrives.
 */
record Slurm(Campaign campaign, Launch launch, SlurmCommands commands) {
  private static final Pattern SUBMITTED = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?\\s*$");
  private static final Pattern TOO_MANY_JOBS =
      Pattern.compile(
          "(Max|Grp)SubmitJob|^(?!.*(Assoc|QOS)(Max|Grp)).*job submit limit", Pattern.DOTALL);
  private static final long SUPERVISOR_MEGABYTES = 256;
  private static final double SLACK_SECONDS_PER_RUN = 30;

  private Path file(String name) {
    return campaign.folder().toAbsolutePath().resolve("slurm").resolve(name);
  }

  /** Whether a job was submitted from this folder, and this machine has no way to ask about it. */
  boolean isOutOfReach() throws IOException, InterruptedException {
    return Files.exists(file("job"))
        && commands.call(List.of("squeue", "--version")).status() == SlurmCommands.NOT_FOUND;
  }

  /** The campaign's job, while any of its tasks waits or runs. */
  Optional<String> activeJob() throws IOException, InterruptedException {
    if (!Files.exists(file("job"))) {
      return Optional.empty();
    }
    String[] job = (Files.readString(file("job")).strip() + ";;").split(";", -1);
    // Naming a cluster takes Slurm's database, which a lone cluster may not have.
    boolean local = job[1].isEmpty() || job[1].equals(new SlurmCluster(commands, "").localName());
    SlurmCluster cluster = new SlurmCluster(commands, local ? "" : job[1]);
    // Asking for the job by its id is an error once Slurm has forgotten it.
    Optional<String> live =
        job[0].isEmpty()
            ? cluster.liveJobs("--name=" + job[2]).stream().findFirst()
            : cluster.liveJobs().stream().filter(job[0]::equals).findFirst();
    if (live.isEmpty()) {
      for (String name : List.of("task.sh", "tasks", "job")) {
        Files.deleteIfExists(file(name));
      }
    }
    return live;
  }

  /**
   * Returns the job's id and size in words. With more trials than tasks, each task takes several.
   */
  String submit(List<Trial> pending, SbatchOptions options)
      throws IOException, InterruptedException {
    SlurmCluster target = new SlurmCluster(commands, options.clusters());
    List<Integer> indexes = options.indexes(Math.min(pending.size(), target.room()));
    String cluster = target.names().isEmpty() ? target.localName() : target.names();
    String name =
        options.jobName().orElse("packwright-" + UUID.randomUUID().toString().substring(0, 8));
    Files.createDirectories(file(""));
    writeScript();
    AtomicFile.write(file("job"), ";" + cluster + ";" + name + "\n");
    while (true) {
      List<List<Trial>> shares = shares(pending, indexes);
      SlurmCommands.Reply reply = commands.call(sbatch(shares, indexes, name, options));
      Matcher job = SUBMITTED.matcher(reply.text());
      if (job.find()) {
        AtomicFile.write(
            file("job"),
            job.group(1)
                + ";"
                + (job.group(2) == null ? cluster : job.group(2))
                + ";"
                + name
                + "\n");
        return "job "
            + job.group(1)
            + " with "
            + indexes.size()
            + " tasks for "
            + pending.size()
            + " runs";
      }
      if (reply.status() == 0) {
        throw new InputException("sbatch named no job: " + reply.text().strip());
      }
      if (indexes.size() == 1 || !TOO_MANY_JOBS.matcher(reply.text()).find()) {
        throw SlurmCommands.failure("sbatch", reply);
      }
      // A QOS, a partition or a group has a lower limit than the association.
      indexes = indexes.subList(0, indexes.size() / 2);
    }
  }

  private void writeScript() {
    String task =
        launch
            .command(
                List.of("-Xmx" + SUPERVISOR_MEGABYTES + "m"),
                campaign.folder().toAbsolutePath().toString())
            .stream()
            .map(Launch::quoted)
            .collect(Collectors.joining(" "));
    AtomicFile.write(
        file("task.sh"), "#!/bin/sh\nexec " + task + " --task \"$SLURM_ARRAY_TASK_ID\"\n");
  }

  /** Deals the trials out, and stores each task's keys in the line of its index. */
  private List<List<Trial>> shares(List<Trial> pending, List<Integer> indexes) {
    List<List<Trial>> shares = new ArrayList<>();
    List<String> lines = new ArrayList<>(Collections.nCopies(indexes.getLast() + 1, ""));
    for (int index : indexes) {
      List<Trial> share =
          IntStream.iterate(shares.size(), k -> k < pending.size(), k -> k + indexes.size())
              .mapToObj(pending::get)
              .toList();
      shares.add(share);
      lines.set(index, share.stream().map(Trial::key).collect(Collectors.joining(" ")));
    }
    AtomicFile.write(file("tasks"), String.join("\n", lines) + "\n");
    return shares;
  }

  private List<String> sbatch(
      List<List<Trial>> shares, List<Integer> indexes, String name, SbatchOptions options) {
    double seconds =
        shares.stream()
            .mapToDouble(share ->
                share.stream()
                    .mapToDouble(
                        trial -> trial.limits().seconds() + launch.warmUp() + SLACK_SECONDS_PER_RUN)
                    .sum())
            .max()
            .orElseThrow();
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--job-name=" + name,
                options.array(indexes),
                "--time=" + ((long) (seconds / 60) + 2),
                "--cpus-per-task=" + most(shares, Allowance::threads),
                "--output=" + file("").toString().replace("%", "%%") + "/%A_%a.log"));
    if (!options.asksForMemory()) {
      command.add(
          "--mem=" + (most(shares, Allowance::residentMegabytes) + SUPERVISOR_MEGABYTES) + "M");
    }
    command.addAll(options.passedOn());
    command.add(file("task.sh").toString());
    return command;
  }

  private static long most(List<List<Trial>> shares, ToLongFunction<Allowance> need) {
    return shares.stream()
        .flatMap(List::stream)
        .map(Trial::limits)
        .mapToLong(need)
        .max()
        .orElseThrow();
  }

  /** The pending trials that fall to a task of the last array. */
  List<Trial> shareOf(int task, List<Trial> pending) throws IOException {
    Set<String> keys = Set.of(Files.readAllLines(file("tasks")).get(task).split(" "));
    return pending.stream().filter(trial -> keys.contains(trial.key())).toList();
  }
}
