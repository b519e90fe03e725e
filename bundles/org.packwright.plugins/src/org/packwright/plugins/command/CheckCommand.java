package org.packwright.plugins.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.plugins.Plugin;
import org.packwright.testkit.Conformance;
import org.packwright.testkit.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the conformance kit. */
@Command(
    name = "check",
    description = "Check components on small problems against enumeration.",
    footer = "%nThe status is 0 if something passed and nothing failed, and otherwise 1.")
final class CheckCommand extends Subcommand {
  @Parameters(
      paramLabel = "WHAT",
      description =
          "A .java or .jar file, or a component as ID or KIND=ID. By default, all plug-ins of the folder.")
  private List<String> subjects = new ArrayList<>();

  @Option(names = "--all", description = "Check every component, the built-in ones too.")
  private boolean all;

  @Option(names = "--cases", paramLabel = "N", description = "Problems a component (default: 100).")
  private int cases = 100;

  @Option(names = "--seed", paramLabel = "N", description = "Draws other problems.")
  private long seed;

  @Option(names = "--set", paramLabel = "ID.PARAMETER=VALUE", description = "Sets a parameter.")
  private Map<String, String> values = new LinkedHashMap<>();

  @Option(
      names = "--instance",
      paramLabel = "FILE",
      description = "A small instance to check on, in place of generated ones.")
  private List<Path> instanceFiles = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    openFolder();
    try (Selection selection = new Selection(product)) {
      selection.choose(subjects, all);
      List<Instance> instances =
          instanceFiles.stream()
              .flatMap(file -> product.reader.read(file, Map.of()).stream())
              .toList();
      Conformance kit =
          Conformance.of(product.engine, product.catalog)
              .withCases(cases)
              .withSeed(seed)
              .withInstances(instances);
      Pipeline settings = settings(selection.components());
      List<Verdict.Outcome> outcomes = new ArrayList<>();
      for (Plugin plugin : selection.faulty()) {
        out().println(plugin.name() + ": FAILED");
        printIndented(plugin.explanation());
        outcomes.add(Verdict.Outcome.FAILED);
      }
      for (Catalog.Entry entry : selection.components()) {
        Verdict verdict = kit.check(entry.component(), settings.settingsOf(entry.id()));
        print(entry, verdict);
        outcomes.add(verdict.outcome());
      }
      int passed = Collections.frequency(outcomes, Verdict.Outcome.PASSED);
      int failed = Collections.frequency(outcomes, Verdict.Outcome.FAILED);
      out()
          .println(
              passed
                  + " passed, "
                  + failed
                  + " failed, "
                  + (outcomes.size() - passed - failed)
                  + " not applicable");
      return passed > 0 && failed == 0 ? 0 : 1;
    }
  }

  private Pipeline settings(List<Catalog.Entry> components) {
    Pipeline settings = Pipeline.DEFAULT;
    for (var value : values.entrySet()) {
      String[] name = value.getKey().split("\\.", 2);
      if (name.length < 2 || components.stream().noneMatch(entry -> entry.id().equals(name[0]))) {
        throw new InputException(
            "--set takes ID.PARAMETER=VALUE for a component that is checked, not "
                + value.getKey());
      }
      settings = settings.set(name[0], name[1], value.getValue());
    }
    return settings;
  }

  private void print(Catalog.Entry entry, Verdict verdict) {
    String name = entry.kind().id() + " " + entry.id() + ": ";
    switch (verdict.outcome()) {
      case PASSED ->
          out()
              .println(
                  name
                      + "passed"
                      + (verdict.cases() > 1 ? " " + verdict.cases() + " cases" : "")
                      + " ("
                      + verdict.text()
                      + ")");
      case NOT_APPLICABLE -> out().println(name + "not applicable (" + verdict.text() + ")");
      case FAILED -> {
        out().println(name + "FAILED");
        printIndented(verdict.text());
      }
    }
    out().flush();
  }
}
