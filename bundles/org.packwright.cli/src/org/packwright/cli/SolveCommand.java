package org.packwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.run.Run;
import org.packwright.io.AtomicFile;
import org.packwright.io.Json;
import org.packwright.io.ResultFile;
import org.packwright.io.Solved;
import org.packwright.proof.CertifiedRun;
import org.packwright.record.Recorder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code solve}: one result for each instance, whatever goes wrong with the others. */
@Command(
    description = SolveCommand.PURPOSE,
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Ctrl-C returns the best packing so far. Exit status: 0 a packing was found, 1 none was found or the"
          + " run failed, 2 bad input or usage, 3 proven infeasible; of several, the highest."
    })
final class SolveCommand implements Callable<Integer> {
  static final String PURPOSE = "Find the best packing of each instance.";

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Instances as JSON, CSV, TSV, xlsx or a benchmark layout; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--json", order = 1, description = "Print a line of JSON for each instance.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 2,
      description = "Also save the results as .json, .csv, .svg or .html; may be repeated.")
  private List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--record",
      paramLabel = "FILE",
      order = 3,
      description = "Save the run, to replay it in the workbench.")
  private @Nullable Path record;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      order = 3,
      description = "Save a certificate of the bound, which verify checks. For bin-packing.")
  private @Nullable Path proof;

  @Option(
      names = {"-v", "--verbose"},
      order = 4,
      description = "Log the pipeline and each improvement.")
  private boolean verbose;

  @Option(
      names = "--stats",
      order = 5,
      description = "Show each component's calls, successes and time.")
  private boolean stats;

  @Mixin private RunOptions running = new RunOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private PluginOption plugins = new PluginOption();

  private final Session session;
  private final Terminal terminal;
  private final Interruption interruption = new Interruption();
  private final List<Solved> toSave = new ArrayList<>();
  private int status = ExitStatus.OK;
  private boolean printedPlan;

  SolveCommand(Session session) {
    this.session = session;
    this.terminal = session.terminal();
  }

  @Override
  public Integer call() {
    checkOutputs();
    plugins.load(session);
    Function<Instance, Request> requests = running.requests(session);
    return interruption.guard(() -> {
      files.forEach(file -> solveFile(file, requests));
      // A slip in the command must not replace an earlier plan by an error.
      if (!toSave.stream()
          .map(Solved::result)
          .allMatch(r -> r.status() == Result.Status.ERROR && !r.hasPacking())) {
        outputs.forEach(output -> save(() -> ResultFile.write(output, toSave)));
      }
      return status;
    });
  }

  private void checkOutputs() {
    outputs.forEach(ResultFile::of);
    List<Path> inputs = Stream.concat(files.stream(), running.files().stream()).toList();
    List<Path> written =
        Stream.concat(outputs.stream(), Stream.of(record, proof).filter(Objects::nonNull)).toList();
    for (Path output : written) {
      AtomicFile.check(output);
      input.protect(inputs, output);
    }
    if (written.stream().map(path -> path.toAbsolutePath().normalize()).distinct().count()
        < written.size()) {
      throw new InputException("each --out, --record and --proof needs a file of its own");
    }
    checkSingle(files.size());
  }

  private void checkSingle(int instances) {
    if (record != null && instances > 1) {
      throw new InputException("--record holds the run of one instance, not of " + instances);
    }
    if (proof != null && instances > 1) {
      throw new InputException(
          "--proof holds the certificate of one instance, not of " + instances);
    }
  }

  private void solveFile(Path file, Function<Instance, Request> requests) {
    String name = String.valueOf(Path.of(InputOptions.label(file)).getFileName());
    attempt(
        file,
        name,
        System.nanoTime(),
        start -> {
          List<Instance> instances = input.read(session, file);
          checkSingle(instances.size());
          long readingShare = (System.nanoTime() - start) / Math.max(1, instances.size());
          for (Instance instance : instances) {
            attempt(
                file,
                instance.name(),
                System.nanoTime() - readingShare,
                from -> solve(requests.apply(instance), from));
          }
        });
  }

  /** Does work that reports its own results; if it fails or is skipped, reports that instead. */
  private void attempt(Path file, String name, long start, Consumer<Long> work) {
    if (interruption.happened()) {
      Result skipped =
          Result.without(name, Result.Status.UNKNOWN, 0, "interrupted before its turn");
      report(Solved.without(skipped), ExitStatus.FAILED);
      return;
    }
    try {
      work.accept(start);
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      String label = InputOptions.label(file);
      String message =
          e instanceof InputException bad
              ? terminal.explain(bad.in(label))
              : label + ": " + terminal.explain(e);
      terminal.complain(message);
      report(
          Solved.without(Result.without(name, Result.Status.ERROR, secondsSince(start), message)),
          ExitStatus.of(e));
    }
  }

  private void solve(Request plain, long start) {
    Instance instance = plain.instance();
    RunWatcher watcher = new RunWatcher(terminal, verbose);
    Request request =
        plain
            .withListener(watcher)
            .withTimeLimit(Math.max(0, plain.timeLimit() - secondsSince(start)));
    Runnable saveRecord = () -> {};
    if (record != null) {
      Path file = record;
      Recorder recorder = new Recorder();
      request = request.withListener(recorder);
      saveRecord = () -> recorder.save(file);
    }
    Result result =
        (proof == null ? run(request) : certify(request, proof)).withSeconds(secondsSince(start));
    if (result.status() == Result.Status.ERROR) {
      terminal.complain(instance.name() + ": " + result.message());
    }
    report(
        Solved.of(session.variantOf(instance), instance, result, watcher.stageNames()),
        ExitStatus.of(result));
    save(saveRecord);
    if (stats) {
      watcher.printEfforts();
    }
  }

  private Result run(Request request) {
    Run run = session.service(Engine.class).start(request);
    return interruption.await(run::await, run::cancel);
  }

  private Result certify(Request request, Path file) {
    CertifiedRun run = new CertifiedRun(session.service(Engine.class), session.catalog(), request);
    CertifiedRun.Outcome outcome = interruption.await(run::solve, run::cancel);
    save(() -> AtomicFile.write(file, outcome.certificate()));
    return outcome.result();
  }

  private void report(Solved solved, int itsStatus) {
    Result result = solved.result();
    if (json) {
      terminal.out.println(Json.line(result.toFields()));
    } else if (result.hasPacking() || result.status() != Result.Status.ERROR) {
      printPlan(solved);
    }
    terminal.out.flush();
    status = Math.max(status, itsStatus);
    if (!outputs.isEmpty()) {
      toSave.add(solved);
    }
  }

  private void printPlan(Solved solved) {

    if (printedPlan) {
      terminal.print("");
    }
    printedPlan = true;
    solved.lines().forEach(terminal::print);
  }

  /** One file that cannot be written does not keep the others from it. */
  private void save(Runnable writing) {
    try {
      writing.run();
    } catch (RuntimeException | VirtualMachineError e) {
      terminal.complain(terminal.explain(e));
      status = Math.max(status, ExitStatus.of(e));
    }
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
