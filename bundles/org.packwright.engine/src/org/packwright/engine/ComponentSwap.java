package org.packwright.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Settings;
import org.packwright.api.run.Engine;
import org.packwright.engine.compose.ChosenComponent;
import org.packwright.engine.compose.Composition;
import org.packwright.engine.state.ComponentFault;
import org.packwright.engine.state.RunState;

/** Changes the components of a run in progress, at the user's wish or because one has gone. */
final class ComponentSwap {
  private final FormulatedRequest job;
  private final RunState state;
  private final StageLoop stages;

  ComponentSwap(FormulatedRequest job, RunState state, StageLoop stages) {
    this.job = job;
    this.state = state;
    this.stages = stages;
  }

  synchronized void swap(Pipeline pipeline) {
    state.adopt(job.composer().compose(pipeline, stages.requirementsOfOpenNodes()).orRefuse());
  }

  synchronized void replaceVanished() {
    Composition current = state.composition();
    List<PackingComponent> gone = current.components().stream().filter(this::hasVanished).toList();
    if (gone.isEmpty()) {
      return;
    }
    Composition next =
        job.composer().compose(without(current.pipeline(), gone), stages.requirementsOfOpenNodes());
    String loss =
        gone.stream().map(ChosenComponent::nameOf).collect(Collectors.joining(" and "))
            + " was removed";
    if (next.misfits().stream().anyMatch(Engine.Misfit::fatal)) {
      state.clock().cancel(loss + " and nothing can take its place, so the run stopped");
      return;
    }
    Kind kind = gone.getFirst().kind();
    List<String> substitutes = next.pipeline().ids(kind);
    String message =
        loss
            + "; the run goes on "
            + (substitutes.isEmpty()
                ? "without it"
                : "with " + kind.id() + " " + String.join(", ", substitutes));
    state.note(message);
    state.log(gone.getFirst().descriptor().id(), message);
    state.adopt(next);
  }

  /** A component that fails because its bundle went away in mid-call is not at fault. */
  @Nullable Throwable unlessVanished(@Nullable Throwable failure) {
    if (failure instanceof ComponentFault fault
        && fault.getCause() != null
        && hasVanished(fault.component())) {
      state.note(
          ChosenComponent.nameOf(fault.component())
              + " was removed while it worked, so the run stopped");
      return null;
    }
    return failure;
  }

  private boolean hasVanished(PackingComponent component) {
    return !job.request().components().contains(component)
        && job.catalog().entries().stream().noneMatch(entry -> entry.component() == component);
  }

  /** A kind that loses its last component falls back on the variant's default. */
  private Pipeline without(Pipeline pipeline, List<PackingComponent> gone) {
    Map<Kind, List<Pipeline.Step>> steps = new HashMap<>(pipeline.steps());
    Map<String, Settings> settings = new HashMap<>(pipeline.settings());
    for (PackingComponent component : gone) {
      String id = component.descriptor().id();
      if (job.catalog().entries().stream()
          .noneMatch(entry -> entry.kind() == component.kind() && entry.id().equals(id))) {
        settings.remove(id);
        steps.computeIfPresent(
            component.kind(),
            (_, list) -> {
              List<Pipeline.Step> left =
                  list.stream().filter(step -> step.enabled() && !step.id().equals(id)).toList();
              return left.isEmpty() ? null : left;
            });
      }
    }
    return new Pipeline(pipeline.name(), steps, settings);
  }
}
