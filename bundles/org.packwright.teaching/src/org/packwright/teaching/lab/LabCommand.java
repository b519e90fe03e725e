package org.packwright.teaching.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.io.Json;
import org.packwright.io.Text;
import org.packwright.plugins.PluginFolder;
import org.packwright.record.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code packwright lab}. */
@Component(
    property = {"packwright.command=lab", "packwright.description=" + LabCommand.DESCRIPTION})
@Command(
    name = "lab",
    description = LabCommand.DESCRIPTION,
    sortOptions = false,
    footer =
        "%nWithout transcripts, it tests the lab's claims and prints the answers for a student. The status is 1 if a transcript has an answer that is wrong or missing.")
@SuppressWarnings("NullAway.Init")
public final class LabCommand implements Callable<Integer> {
  static final String DESCRIPTION = "Re-check students' transcripts of a lab, or try a lab out.";

  @Parameters(
      index = "0",
      paramLabel = "LAB",
      description =
          "A lab's file, or gilmore-gomory, rounding-up, branching-rules, stabilisation or cuts.")
  private String name;

  @Parameters(index = "1..*", paramLabel = "TRANSCRIPT", description = "Files that students saved.")
  private List<Path> transcripts = new ArrayList<>();

  @Option(
      names = "--student",
      paramLabel = "NAME",
      description = "Whose instance to try. Default: the one written in the lab.")
  private List<String> students = new ArrayList<>();

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Load the plug-ins in this folder, not those in ~/.packwright/plugins.")
  private @Nullable Path pluginFolder;

  @Spec private CommandSpec spec;

  private final LabRunner runner;
  private final PluginFolder plugins;

  /** Takes the services. */
  @Activate
  public LabCommand(
      @Reference Engine engine, @Reference Catalog catalog, @Reference PluginFolder plugins) {
    runner = new LabRunner(engine, catalog);
    this.plugins = plugins;
  }

  @Override
  public Integer call() {
    (pluginFolder == null ? plugins.openDefault() : plugins.open(pluginFolder))
        .stream()
            .filter(plugin -> !plugin.explanation().isEmpty())
            .forEach(plugin -> complain(plugin.name() + ": " + plugin.explanation()));
    Lab lab = LabFile.BUILT_IN.contains(name) ? LabFile.builtIn(name) : LabFile.read(Path.of(name));
    if (transcripts.isEmpty() || !students.isEmpty()) {
      (students.isEmpty() ? List.of("") : students).forEach(student -> tryOut(lab, student));
    }
    return transcripts.stream().mapToInt(file -> check(lab, file)).max().orElse(0);
  }

  private void tryOut(Lab lab, String student) {
    Instance instance = runner.assign(lab, student).instance();
    print(
        instance.name()
            + ": "
            + Figures.count(lab.claims().size(), "claim")
            + " tested, and none fails");
    Map<String, List<Event>> runs = new HashMap<>();
    for (Lab.Question question : lab.questions()) {
      OptionalDouble figure =
          question
              .figure()
              .of(runs.computeIfAbsent(question.run(), run -> runner.run(lab, run, instance)));
      if (figure.isEmpty()) {
        throw new InputException(
            "the question \""
                + question.id()
                + "\" has no answer: the run ends before "
                + question.figure().awaited());
      }
      print("  " + question.id() + ": " + Figures.of(figure.getAsDouble()));
    }
  }

  private int check(Lab lab, Path file) {
    try {
      Transcript transcript = Transcript.from(Json.read(file));
      List<Transcript.Mark> marks = transcript.check(lab, runner);
      long right = marks.stream().filter(Transcript.Mark::right).count();
      print(
          (transcript.student().isEmpty() ? "no name" : transcript.student())
              + " ("
              + file.getFileName()
              + "): "
              + right
              + " of "
              + marks.size()
              + " right");
      marks.stream()
          .filter(mark -> !mark.right())
          .forEach(mark -> print("  " + mark.question().id() + ": " + mark.remark()));
      return right == marks.size() ? 0 : 1;
    } catch (InputException e) {
      complain(String.valueOf(e.in(file.toString()).getMessage()));
      return 2;
    }
  }

  private void print(String line) {
    spec.commandLine().getOut().println(Text.printable(line));
    spec.commandLine().getOut().flush();
  }

  private void complain(String line) {
    spec.commandLine().getErr().println("packwright: " + Text.printable(line));
    spec.commandLine().getErr().flush();
  }
}
