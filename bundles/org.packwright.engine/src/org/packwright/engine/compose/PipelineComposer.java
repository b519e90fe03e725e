package org.packwright.engine.compose;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Settings;
import org.packwright.api.component.Unavailable;
import org.packwright.api.data.InputException;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Requirement;
import org.packwright.api.run.Engine;

/**
 * Finds the components that a pipeline names. What the user chose must exist; what a variant's
 * default names may be missing.
 */
public final class PipelineComposer {
  private final Catalog catalog;
  private final List<PackingComponent> own;
  private final PatternProblem problem;
  private final Pipeline defaults;

  /** Composes for a problem, from the catalog and the run's own components. */
  public PipelineComposer(
      Catalog catalog, List<PackingComponent> own, PatternProblem problem, Pipeline defaults) {
    this.catalog = catalog;
    this.own = own;
    this.problem = problem;
    this.defaults = defaults;
  }

  /** Composes for a new run. */
  public Composition compose(Pipeline asked) {
    return compose(asked, Set.of());
  }

  /** Composes for a run whose open nodes already put requirements on the pricers. */
  public Composition compose(Pipeline asked, Set<Class<? extends Requirement>> inForce) {
    List<PackingComponent> available =
        Stream.concat(own.stream(), catalog.entries().stream().map(Catalog.Entry::component))
            .toList();
    Pipeline full = asked.over(defaults);
    Set<Engine.Misfit> misfits = new LinkedHashSet<>();
    checkSettings(asked, full, available, misfits);
    Map<Kind, List<ChosenComponent>> named = new EnumMap<>(Kind.class);
    for (Kind kind : full.steps().keySet()) {
      List<ChosenComponent> found = new ArrayList<>();
      for (String id : new LinkedHashSet<>(full.ids(kind))) {
        Optional<PackingComponent> component =
            available.stream()
                .filter(c -> c.kind() == kind && c.descriptor().id().equals(id))
                .findFirst();
        component.ifPresent(c -> found.add(new ChosenComponent(c, full.settingsOf(id))));
        if (component.isEmpty() && asked.steps().containsKey(kind)) {
          misfits.add(missing(kind, id, full.ids(kind), available));
        }
      }
      named.put(kind, found);
    }
    List<Map<Kind, List<ChosenComponent>>> stages = new ArrayList<>();
    boolean allFound = misfits.stream().noneMatch(Engine.Misfit::fatal);
    for (int stage = 0; stage < problem.objectives().size(); stage++) {
      stages.add(
          allFound
              ? new CompatibilityCheck(
                      problem.atStage(stage), named, asked.steps().keySet(), available, misfits)
                  .fit(inForce)
              : named);
    }
    return new Composition(resolved(asked, full, named, stages), stages, List.copyOf(misfits));
  }

  /**
   * Defaults that take no part are left out, so that the result can be handed back as the user's
   * own choice.
   */
  private static Pipeline resolved(
      Pipeline asked,
      Pipeline full,
      Map<Kind, List<ChosenComponent>> named,
      List<Map<Kind, List<ChosenComponent>>> stages) {
    Map<Kind, List<Pipeline.Step>> steps = new EnumMap<>(Kind.class);
    full.steps()
        .forEach((kind, list) -> {
          List<Map<Kind, List<ChosenComponent>>> sources = kind.single() ? List.of(named) : stages;
          Set<String> used =
              sources.stream()
                  .flatMap(byKind -> byKind.getOrDefault(kind, List.of()).stream())
                  .map(ChosenComponent::id)
                  .collect(Collectors.toSet());
          steps.put(
              kind,
              list.stream()
                  .filter(step -> asked.steps().containsKey(kind) || used.contains(step.id()))
                  .toList());
        });
    Map<String, Settings> settings = new HashMap<>(full.settings());
    settings
        .keySet()
        .removeIf(id ->
            !asked.settings().containsKey(id)
                && steps.values().stream()
                    .flatMap(List::stream)
                    .noneMatch(step -> step.id().equals(id)));
    return new Pipeline(full.name(), steps, settings);
  }

  private Engine.Misfit missing(
      Kind kind, String id, List<String> listed, List<PackingComponent> available) {
    List<String> known =
        available.stream().filter(c -> c.kind() == kind).map(c -> c.descriptor().id()).toList();
    for (Unavailable absent : catalog.unavailable()) {
      if (absent.kind() == kind && absent.descriptor().id().equals(id)) {
        boolean replaced = kind.single() && listed.stream().anyMatch(known::contains);
        return new Engine.Misfit(
            kind, id, kind.id() + " " + id + " is not available: " + absent.reason(), !replaced);
      }
    }
    return new Engine.Misfit(
        kind,
        id,
        "there is no " + kind.id() + " \"" + id + "\"; the choices are " + String.join(", ", known),
        true);
  }

  private void checkSettings(
      Pipeline asked, Pipeline full, List<PackingComponent> available, Set<Engine.Misfit> misfits) {
    asked
        .settings()
        .forEach((id, settings) -> {
          List<PackingComponent> owners =
              available.stream()
                  .filter(c -> c.kind().inPipelines() && c.descriptor().id().equals(id))
                  .toList();
          if (owners.isEmpty()) {
            boolean absent =
                catalog.unavailable().stream()
                    .anyMatch(known -> known.descriptor().id().equals(id));
            misfits.add(
                new Engine.Misfit(
                    Kind.SOLVER,
                    id,
                    "parameters are set for \"" + id + "\", but there is no such component",
                    !absent));
            return;
          }
          Kind kind = owners.getFirst().kind();
          try {
            settings.check(
                id,
                owners.stream()
                    .<Parameter<?>>flatMap(owner -> owner.descriptor().parameters().stream())
                    .toList());
          } catch (InputException e) {
            misfits.add(new Engine.Misfit(kind, id, e.problem(), true));
          }
          if (owners.stream()
              .noneMatch(owner ->
                  full.steps().getOrDefault(owner.kind(), List.of()).stream()
                      .anyMatch(step -> step.id().equals(id)))) {
            misfits.add(
                new Engine.Misfit(
                    kind,
                    id,
                    "the parameters of " + id + " have no effect, as it is not in the pipeline",
                    false));
          }
        });
  }
}
