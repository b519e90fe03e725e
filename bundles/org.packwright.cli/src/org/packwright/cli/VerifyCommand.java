package org.packwright.cli;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Variant;
import org.packwright.io.InputFile;
import org.packwright.io.Json;
import org.packwright.proof.CertifiedRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code verify}: holds a packing against its instance, without the engine. */
@Command(
    description = VerifyCommand.PURPOSE,
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "It checks the packing and its stated values, and the bound only with --proof. Exit status: 0"
          + " valid, 1 invalid or nothing to check, 2 bad input or usage."
    })
final class VerifyCommand implements Callable<Integer> {
  static final String PURPOSE = "Check a saved result against its instance.";

  @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance, in any format.")
  private Path instanceFile = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "RESULT",
      description = "What solve --json printed, or --out saved as .json.")
  private Path resultFile = Path.of("");

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description =
          "Also check the bound, or the infeasibility, by the certificate that solve --proof wrote.")
  private @Nullable Path proof;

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
    List<Fields> results = results();
    int status = ExitStatus.OK;
    for (Instance instance : instances) {
      Variant variant = Instances.validated(session, instance, instanceFile);
      if (proof != null) {
        CertifiedRun.requireCertifiable(instance);
      }
      for (Fields result : resultsOf(instance, results, instances.size())) {
        ClaimCheck check = new ClaimCheck(variant, instance, Result.from(result), result);
        try {
          session
              .terminal()
              .print(
                  instance.name()
                      + ": valid, "
                      + (proof == null ? check.withoutProof() : check.withProof(proof)));
        } catch (InputException fault) {
          session.terminal().print(instance.name() + ": invalid: " + fault.problem());
          status = ExitStatus.FAILED;
        } catch (IOException e) {
          throw new InputException(
                  e instanceof NoSuchFileException
                      ? "there is no such file"
                      : "cannot be read: " + e.getMessage())
              .in(String.valueOf(proof));
        }
      }
    }
    return status;
  }

  private List<Fields> results() {
    try {
      List<Fields> results = Json.parseAll(InputFile.text(resultFile));
      results.forEach(Result::from);
      return results;
    } catch (InputException e) {
      throw e.in(resultFile.toString());
    }
  }

  private List<Fields> resultsOf(Instance instance, List<Fields> results, int instances) {
    if (instances == 1 && results.size() == 1) {
      return results;
    }
    List<Fields> named =
        results.stream()
            .filter(result -> result.text("instance", "").equals(instance.name()))
            .toList();
    if (named.isEmpty()) {
      throw new InputException("no result in it is for \"" + instance.name() + "\"")
          .in(resultFile.toString());
    }
    return named;
  }
}
