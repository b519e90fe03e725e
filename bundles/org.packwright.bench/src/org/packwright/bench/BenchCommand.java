package org.packwright.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.variant.InstanceReader;
import org.packwright.io.Text;
import org.packwright.io.TextTable;
import org.packwright.plugins.Plugin;
import org.packwright.plugins.PluginFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code packwright bench}. */
@Component(
    property = {"packwright.command=bench", "packwright.description=" + BenchCommand.DESCRIPTION})
@Command(name = "bench", description = BenchCommand.DESCRIPTION, sortOptions = false)
public final class BenchCommand implements Callable<Integer> {
  static final String DESCRIPTION = "Run instances by pipelines by seeds, and report on them.";

  private static final Duration QUEUE_POLL = Duration.ofSeconds(5);

  @Parameters(
      arity = "0..1",
      paramLabel = "EXPERIMENT|FOLDER",
      description = "An experiment file, or the folder of a campaign to resume.")
  private @Nullable Path subject;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description =
          "The campaign's folder. Default: the experiment's name with .campaign, in the working directory.")
  private @Nullable Path out;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where the experiment's instance files are. Default: beside it.")
  private @Nullable Path data;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many runs go on at once. Default: 1.")
  private int jobs = 1;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "For how long a run may be repeated while the JVM still compiles. Default: 10.")
  private double warmUp = 10;

  @Option(names = "--report", description = "Run nothing; report on the results so far.")
  private boolean reportOnly;

  @Option(
      names = "--slurm",
      description =
          "Submit the pending runs as a Slurm job array. Call again to collect, and to resubmit what is missing.")
  private boolean onSlurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "One more option for sbatch, as in --sbatch=--partition=short.")
  private List<String> sbatchOptions = new ArrayList<>();

  @Option(
      names = "--max-tasks",
      paramLabel = "N",
      description = "With --slurm, share the runs among at most so many tasks.")
  private int mostTasks = Integer.MAX_VALUE;

  @Option(names = "--wait", description = "With --slurm, wait until the job has ended.")
  private boolean waitForJob;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Load the plug-ins in this folder, not those in ~/.packwright/plugins.")
  private @Nullable Path pluginFolder;

  @Option(names = "--worker", hidden = true)
  private boolean asWorker;

  @Option(names = "--task", hidden = true)
  private int task = -1;

  @Spec private @Nullable CommandSpec spec;

  private final Engine engine;
  private final Catalog catalog;
  private final InstanceReader reader;
  private final PluginFolder plugins;

  /** Takes the services. */
  @Activate
  public BenchCommand(
      @Reference Engine engine,
      @Reference Catalog catalog,
      @Reference InstanceReader reader,
      @Reference PluginFolder plugins) {
    this.engine = engine;
    this.catalog = catalog;
    this.reader = reader;
    this.plugins = plugins;
  }

  @Override
  public Integer call() throws InterruptedException {
    for (Plugin plugin :
        pluginFolder == null ? plugins.openDefault() : plugins.open(pluginFolder)) {
      if (!plugin.explanation().isEmpty()) {
        messages().println("packwright: " + plugin.name() + ": " + plugin.explanation());
      }
    }
    if (subject == null) {
      throw new InputException("name an experiment file or a campaign's folder");
    }
    if (jobs < 1 || mostTasks < 1) {
      throw new InputException((jobs < 1 ? "--jobs" : "--max-tasks") + " must be 1 or more");
    }
    if (!Double.isFinite(warmUp) || warmUp < 0) {
      throw new InputException("--warm-up must be 0 seconds or more");
    }
    if (asWorker) {
      new Worker(engine, catalog, instances(new Campaign(subject)), warmUp).serve();
    }
    boolean resuming = Files.isDirectory(subject);
    Campaign campaign =
        new Campaign(
            resuming ? subject : out != null ? out : Path.of(Plan.stem(subject) + ".campaign"));
    Plan plan =
        resuming
            ? campaign.plan()
            : new Experiment(catalog, reader)
                .read(subject, data != null ? data : subject.toAbsolutePath().resolveSibling(""));
    try {
      return task >= 0 ? runTask(campaign, plan) : runAndReport(campaign, plan);
    } catch (IOException e) {
      throw new InputException(
          "the campaign in " + campaign.folder() + " cannot be read or written: " + e);
    }
  }

  private int runTask(Campaign campaign, Plan plan) throws IOException, InterruptedException {
    List<Trial> share = slurm(campaign).shareOf(task, campaign.pending(plan));
    new LocalRunner(campaign, launch(), "-task-" + task, messages()).run(share, share.size(), 1);
    return 0;
  }

  private int runAndReport(Campaign campaign, Plan plan) throws IOException, InterruptedException {
    if (!reportOnly) {
      refuseMisfits(campaign, plan);
      try (CampaignLock lock = CampaignLock.acquire(campaign.folder());
          InterruptionNotice _ = new InterruptionNotice(lock, messages(), resumption(campaign))) {
        run(campaign, plan);
      }
    }
    Evaluation evaluation = new Evaluation(plan, campaign.outcomes(plan).values());
    Reports.write(campaign.folder(), evaluation);
    PrintWriter results = Objects.requireNonNull(spec).commandLine().getOut();
    results.println(
        evaluation.tables().stream()
            .filter(table -> !table.rows().isEmpty())
            .map(table ->
                String.join(
                    System.lineSeparator(), TextTable.lines(table.headings(), table.rows())))
            .collect(Collectors.joining(System.lineSeparator().repeat(2))));
    results.flush();
    evaluation.faults().forEach(fault -> messages().println("WRONG: " + Text.printable(fault)));
    messages()
        .println(
            evaluation.outcomes.size()
                + " of "
                + plan.trials().size()
                + " runs are done; the report is "
                + campaign.folder().resolve("report.html"));
    return evaluation.isClean() ? 0 : 1;
  }

  private void run(Campaign campaign, Plan plan) throws IOException, InterruptedException {
    Slurm slurm = slurm(campaign);
    boolean elsewhere = !onSlurm && slurm.isOutOfReach();
    if (elsewhere) {
      messages()
          .println(
              "there is no Slurm here to ask about the campaign's job, so it is taken to have ended");
    }
    Optional<String> job = elsewhere ? Optional.empty() : slurm.activeJob();
    if (job.isPresent()) {
      messages()
          .println(
              "Slurm job "
                  + job.get()
                  + " is still at work on this campaign, so nothing new is started");
    } else {
      List<Trial> pending = campaign.pending(campaign.store(plan, instances(campaign)));
      if (!onSlurm) {
        new LocalRunner(campaign, launch(), "", messages())
            .run(pending, plan.trials().size(), jobs);
      } else if (!pending.isEmpty()) {
        SbatchOptions options = new SbatchOptions(sbatchOptions, System.getenv(), mostTasks);
        messages().println("submitted Slurm " + slurm.submit(pending, options));
      }
    }
    while (waitForJob && !elsewhere && slurm.activeJob().isPresent()) {
      Thread.sleep(QUEUE_POLL);
    }
  }

  /** The arguments that go on with the campaign, as it was started. */
  private List<String> resumption(Campaign campaign) {
    List<String> words = new ArrayList<>(List.of(campaign.folder().toString()));
    for (OptionSpec option :
        Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptionsSet()) {
      String name = option.longestName();
      if (option.typeInfo().isBoolean()) {
        words.add(name);
      } else if (!Set.of("--out", "--data").contains(name)) {
        option.originalStringValues().forEach(value -> words.add(name + "=" + value));
      }
    }
    return words;
  }

  /** A misspelt component should cost seconds, not a campaign of errors. */
  private void refuseMisfits(Campaign campaign, Plan plan) throws IOException {
    Set<List<String>> seen = new HashSet<>();
    for (Trial trial : Files.exists(campaign.folder()) ? campaign.pending(plan) : plan.trials()) {
      if (seen.add(List.of(trial.set(), trial.contender()))) {
        engine
            .check(
                Request.of(instances(campaign).load(trial.source(), trial.instance()))
                    .withPipeline(trial.pipeline()))
            .stream()
            .filter(Engine.Misfit::fatal)
            .findFirst()
            .ifPresent(misfit -> {
              throw new InputException(
                  "the pipeline \""
                      + trial.contender()
                      + "\" cannot run on "
                      + trial.instance()
                      + ": "
                      + misfit.reason());
            });
      }
    }
  }

  private InstanceSets instances(Campaign campaign) {
    return new InstanceSets(catalog, reader, campaign.folder());
  }

  private Launch launch() {
    return new Launch(Optional.ofNullable(pluginFolder), warmUp);
  }

  private Slurm slurm(Campaign campaign) {
    return new Slurm(campaign, launch(), SlurmCommands::installed);
  }

  private PrintWriter messages() {
    return new PrintWriter(Objects.requireNonNull(spec).commandLine().getErr(), true);
  }
}
