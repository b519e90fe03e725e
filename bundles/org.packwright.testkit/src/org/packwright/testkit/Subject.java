package org.packwright.testkit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Settings;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Requirement;

/** A component under test with the values of its parameters. */
record Subject(PackingComponent component, Settings settings) {
  Kind kind() {
    return component.kind();
  }

  /** Whether its work shows in the course of a run, and not in columns, packings or bounds. */
  boolean steers() {
    return List.of(Kind.SOLVER, Kind.STABILIZER, Kind.SELECTION, Kind.SEARCH).contains(kind());
  }

  Descriptor descriptor() {
    return component.descriptor();
  }

  /**
   * For one seed in two, parameters that the user left open change: switches and choices to any
   * value, and whole numbers sometimes to their least, which suits small problems.
   */
  Subject varied(long seed) {
    RandomGenerator random = new SplittableRandom(~seed);
    Settings varied = settings;
    for (Parameter<?> parameter :
        random.nextBoolean() ? descriptor().parameters() : List.<Parameter<?>>of()) {
      List<?> values =
          switch (parameter.type()) {
            case FLAG, CHOICE -> parameter.range();
            case INTEGER -> List.of(parameter.fallback(), parameter.range().getFirst());
            case NUMBER -> List.of(parameter.fallback());
          };
      Object value = values.get(random.nextInt(values.size()));
      if (!value.equals(parameter.fallback()) && !settings.values().containsKey(parameter.name())) {
        varied = varied.with(parameter.name(), value.toString());
      }
    }
    return new Subject(component, varied);
  }

  /** Why the engine would leave the component out of a stage, if so. */
  Optional<String> objection(PatternProblem root) {
    for (Class<? extends Requirement> type : root.requirements()) {
      if (kind() == Kind.PRICER && !descriptor().canHonour(type)) {
        return Optional.of("it does not honour " + type.getSimpleName());
      }
    }
    return component.objection(root);
  }

  /** Why the engine would leave the component out of every stage, if so. */
  Optional<String> objectionToAll(PatternProblem problem) {
    return IntStream.range(0, problem.objectives().size())
            .allMatch(stage -> objection(problem.atStage(stage)).isPresent())
        ? objection(problem)
        : Optional.empty();
  }

  /** A pipeline with this component ahead of the others of its kind. */
  Pipeline leading(Pipeline pipeline) {
    String id = descriptor().id();
    Stream<String> others = kind().single() ? Stream.of() : pipeline.ids(kind()).stream();
    Pipeline led =
        Pipeline.DEFAULT.use(
            kind(), Stream.concat(Stream.of(id), others).distinct().toArray(String[]::new));
    return new Pipeline(
        led.name(), led.steps(), settings.values().isEmpty() ? Map.of() : Map.of(id, settings));
  }
}
