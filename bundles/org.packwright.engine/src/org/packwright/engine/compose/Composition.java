package org.packwright.engine.compose;

import java.util.List;
import java.util.Map;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Engine;

/**
 * The components that a pipeline comes to on a problem.
 *
 * @param pipeline the user's pipeline, filled in from the variant's default
 * @param stages the components that run in each objective stage, by kind
 */
public record Composition(
    Pipeline pipeline, List<Map<Kind, List<ChosenComponent>>> stages, List<Engine.Misfit> misfits) {
  /** The components of a kind that run in a stage. */
  public List<ChosenComponent> of(int stage, Kind kind) {
    return stages.get(stage).getOrDefault(kind, List.of());
  }

  /** Every component that runs in some stage. */
  public List<PackingComponent> components() {
    return stages.stream()
        .flatMap(byKind -> byKind.values().stream())
        .flatMap(List::stream)
        .map(ChosenComponent::component)
        .distinct()
        .toList();
  }

  /** This composition, if it can run. */
  public Composition orRefuse() {
    List<String> reasons =
        misfits.stream().filter(Engine.Misfit::fatal).map(Engine.Misfit::reason).toList();
    if (!reasons.isEmpty()) {
      throw new InputException("the pipeline cannot run: " + String.join("; ", reasons));
    }
    return this;
  }
}
