package org.packwright.engine;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Pipeline;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.run.Run;
import org.packwright.engine.compose.Composition;
import org.packwright.engine.decomposition.DecomposedRun;
import org.packwright.engine.state.ComponentFault;

/** The engine service. */
@Component
public final class PipelineEngine implements Engine {
  private final Catalog catalog;

  /** Runs pipelines over the components of a catalog. */
  @Activate
  public PipelineEngine(@Reference Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public Pipeline resolve(Request request) {
    try {
      return FormulatedRequest.of(catalog, request)
          .composer()
          .compose(request.pipeline())
          .pipeline();
    } catch (InfeasibleException e) {
      return request.pipeline();
    }
  }

  @Override
  public List<Misfit> check(Request request) {
    try {
      return FormulatedRequest.of(catalog, request)
          .composer()
          .compose(request.pipeline())
          .misfits();
    } catch (InfeasibleException e) {
      return List.of();
    }
  }

  @Override
  public Run start(Request request) {
    long started = System.nanoTime();
    try {
      FormulatedRequest job = FormulatedRequest.of(catalog, request);
      Composition composition = job.composer().compose(request.pipeline()).orRefuse();
      return job.formulation()
          .decomposition()
          .map(parts ->
              new DecomposedRun(this, request, job.variant(), job.formulation(), parts, started)
                  .start(composition.pipeline()))
          .orElseGet(() -> SupervisedRun.start(job, composition, started));
    } catch (InfeasibleException e) {
      return new FinishedRun(
          request, Result.Status.INFEASIBLE, started, String.valueOf(e.getMessage()));
    } catch (ComponentFault fault) {
      return new FinishedRun(request, Result.Status.ERROR, started, fault.getMessage());
    }
  }
}
