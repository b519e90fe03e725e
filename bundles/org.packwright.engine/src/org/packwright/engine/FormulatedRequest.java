package org.packwright.engine;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.data.InputException;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Request;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Variant;
import org.packwright.engine.compose.PipelineComposer;
import org.packwright.engine.state.ComponentFault;

/** A request with its variant found and its instance formulated. */
record FormulatedRequest(
    Catalog catalog,
    Request request,
    Variant variant,
    Formulation formulation,
    PipelineComposer composer) {
  static FormulatedRequest of(Catalog catalog, Request request) {
    List<PackingComponent> own = request.components();
    String id = request.instance().variant();
    Variant variant =
        Stream.concat(
                own.stream().filter(Variant.class::isInstance).map(Variant.class::cast),
                catalog.all(Variant.class).stream())
            .filter(candidate -> candidate.descriptor().id().equals(id))
            .findFirst()
            .orElseThrow(() ->
                new InputException(
                    "unknown problem \""
                        + id
                        + "\"; the problems are "
                        + catalog.all(Variant.class).stream()
                            .map(known -> known.descriptor().id())
                            .collect(Collectors.joining(", "))));
    try {
      Formulation formulation = variant.formulate(request.instance());
      PatternProblem problem = formulation.problem();
      return new FormulatedRequest(
          catalog,
          request,
          variant,
          formulation,
          new PipelineComposer(catalog, own, problem, variant.defaultPipeline(problem)));
    } catch (InputException | InfeasibleException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw ComponentFault.thrownBy(variant, e);
    }
  }
}
