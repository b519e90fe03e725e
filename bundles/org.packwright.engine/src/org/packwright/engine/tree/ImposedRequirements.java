package org.packwright.engine.tree;

import java.util.List;
import java.util.Optional;
import org.packwright.api.model.Decision;
import org.packwright.api.model.Requirement;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Pricer;
import org.packwright.engine.master.WorkerHandle;

/** Holds the decisions that a component makes against the pricers in use, whatever it declared. */
final class ImposedRequirements {
  private ImposedRequirements() {}

  static Optional<Class<? extends Requirement>> typeOf(Decision decision) {
    if (decision instanceof Row row) {
      return Optional.of(row.measure().term().getClass());
    }
    return decision instanceof Requirement requirement
        ? Optional.of(requirement.getClass())
        : Optional.empty();
  }

  static void check(
      ThreadWorkers workers, WorkerHandle<?> author, List<? extends Decision> decisions) {
    for (Decision decision : decisions) {
      typeOf(decision)
          .ifPresent(type -> {
            for (WorkerHandle<Pricer.Worker> pricer : workers.pricers()) {
              if (!pricer.chosen().mayWorkUnder(type, workers.pricers().getLast().chosen())) {
                throw author.fault(
                    "imposed "
                        + type.getSimpleName()
                        + ", which pricer "
                        + pricer.id()
                        + " does not honour; declare it with imposing(...)");
              }
            }
          });
    }
  }
}
