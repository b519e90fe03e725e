package org.packwright.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Variant;
import org.packwright.io.InputFile;
import org.packwright.io.Json;
import org.packwright.io.Solved;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code verify}: holds a packing against its instance, without the engine. */
@Command(
    description = VerifyCommand.PURPOSE,
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "It checks the packing and its stated values; it does not prove the bound again. Exit status: 0"
          + " valid, 1 invalid or no packing, 2 bad input or usage."
    })
final class VerifyCommand implements Callable<Integer> {
  static final String PURPOSE = "Check a saved result against its instance.";

  /** Other programs' results may state their values in floating point. */
  private static final BigDecimal TOLERANCE = new BigDecimal("1e-9");

  @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance, in any format.")
  private Path instanceFile = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "RESULT",
      description = "What solve --json printed, or --out saved as .json.")
  private Path resultFile = Path.of("");

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private PluginOption plugins = new PluginOption();

  private final Session session;

  VerifyCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    plugins.load(session);
    List<Instance> instances = input.read(session, instanceFile);
    List<Result> results = results();
    int status = ExitStatus.OK;
    for (Instance instance : instances) {
      Variant variant = Instances.validated(session, instance, instanceFile);
      for (Result result : resultsOf(instance, results, instances.size())) {
        try {
          session
              .terminal()
              .print(
                  instance.name()
                      + ": valid, objective "
                      + values(check(variant, instance, result)));
        } catch (InputException fault) {
          session.terminal().print(instance.name() + ": invalid: " + fault.problem());
          status = ExitStatus.FAILED;
        }
      }
    }
    return status;
  }

  private List<Result> results() {
    try {
      return Json.parseAll(InputFile.text(resultFile)).stream().map(Result::from).toList();
    } catch (InputException e) {
      throw e.in(resultFile.toString());
    }
  }

  private List<Result> resultsOf(Instance instance, List<Result> results, int instances) {
    if (instances == 1 && results.size() == 1) {
      return results;
    }
    List<Result> named =
        results.stream().filter(result -> result.instance().equals(instance.name())).toList();
    if (named.isEmpty()) {
      throw new InputException("no result in it is for \"" + instance.name() + "\"")
          .in(resultFile.toString());
    }
    return named;
  }

  private static List<BigDecimal> check(Variant variant, Instance instance, Result result) {
    boolean claimsPacking =
        result.status() == Result.Status.OPTIMAL || result.status() == Result.Status.FEASIBLE;
    if (!claimsPacking && !result.hasPacking()) {
      throw new InputException(
          "the result is " + result.status().id() + " and holds no packing to check");
    }
    if (result.status() == Result.Status.INFEASIBLE) {
      throw new InputException("the result is called infeasible but holds a packing");
    }
    List<BigDecimal> worth = variant.check(instance, result.bins());
    if (result.hasPacking()
        && (worth.size() != result.objective().size() || compare(worth, result.objective()) != 0)) {
      throw new InputException(
          "the packing is worth " + values(worth) + ", not " + values(result.objective()));
    }
    int boundOrder = compare(result.bound(), worth);
    if (boundOrder > 0) {
      throw new InputException(
          "the bound " + values(result.bound()) + " is above the packing's " + values(worth));
    }
    if (result.status() == Result.Status.OPTIMAL
        && (boundOrder < 0 || result.bound().size() != worth.size())) {
      throw new InputException(
          "it is called optimal, but its bound does not meet its " + values(worth));
    }
    return worth;
  }

  /** Lexicographic, over the stages that both sides state. */
  private static int compare(List<BigDecimal> left, List<BigDecimal> right) {
    for (int stage = 0; stage < Math.min(left.size(), right.size()); stage++) {
      BigDecimal difference = left.get(stage).subtract(right.get(stage));
      if (difference.abs().compareTo(TOLERANCE) > 0) {
        return difference.signum();
      }
    }
    return 0;
  }

  private static String values(List<BigDecimal> stages) {
    return stages.stream().map(Solved::plain).collect(Collectors.joining(", "));
  }
}
