package org.packwright.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.model.Objective;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Variant;
import org.packwright.binpacking.order.Order;

/** Searches one part of an order, and writes the tree that proves what it found. */
record ProofSearch(
    EngineRuns runs,
    CertifiablePipeline certifiable,
    Variant variant,
    Request request,
    int dimensions) {
  /**
   * A part's first stage.
   *
   * @param bound empty if the part has no packing
   * @param text the claim and its tree
   */
  record Finding(Optional<BigDecimal> bound, String text, Optional<List<Fields>> bins) {}

  /** Without any time, or with {@code search} off, the bound is that of the volume. */
  Finding leastCost(Order part, double seconds, boolean whole, boolean search) {
    OrderModel model = new OrderModel(part, dimensions, Optional.empty());
    Optional<String> obvious = unfitClass(model);
    if (obvious.isPresent()) {
      return new Finding(Optional.empty(), "infeasible\n" + obvious.get(), Optional.empty());
    }
    if (model.kinds.isEmpty()) {
      return new Finding(
          Optional.of(BigDecimal.ZERO), "bound 0\nleaf 1 1\nduals\n", Optional.of(List.of()));
    }
    ModelFormulation formulation = new ModelFormulation(model, Optional.empty());
    ProofTree tree = new ProofTree(formulation, VolumeDuals.of(formulation.problem()));
    Optional<Result> result =
        search
            ? Optional.of(run(formulation, tree, tree.bound(), seconds, whole))
            : Optional.empty();
    Objective objective = formulation.problem().objective();
    Optional<Result> packed = result.filter(Result::hasPacking);
    long best =
        packed
            .map(found -> model.price(found.objective().getFirst().subtract(objective.offset())))
            .orElse(Long.MAX_VALUE);
    long claim = Math.min(tree.bound(), best);
    Optional<BigDecimal> bound =
        claim == Long.MAX_VALUE ? Optional.empty() : Optional.of(objective.shown(claim));
    String heading = bound.map(value -> "bound " + value.toPlainString()).orElse("infeasible");
    return new Finding(bound, heading + "\n" + tree.text(claim), packed.map(Result::bins));
  }

  /**
   * The claim and the tree that no packing of a part's least cost has a lower second stage, if
   * found.
   */
  Optional<String> secondStage(Order part, BigDecimal leastCost, BigDecimal claim, double seconds) {
    OrderModel model = new OrderModel(part, dimensions, Optional.of(claim));
    String heading = "then " + claim.toPlainString() + "\n";
    Optional<String> obvious = unfitClass(model);
    if (obvious.isPresent() || model.kinds.isEmpty()) {
      return obvious.map(heading::concat);
    }
    ModelFormulation formulation = new ModelFormulation(model, Optional.of(leastCost));
    long most = formulation.mostCost.orElseThrow();
    ProofTree tree = new ProofTree(formulation, VolumeDuals.of(formulation.problem()));
    if (tree.bound() <= most) {
      run(formulation, tree, most, seconds, false);
    }
    return tree.bound() > most ? Optional.of(heading + tree.text(most + 1)) : Optional.empty();
  }

  /** The leaf that a required class fits no bin, if so. */
  private static Optional<String> unfitClass(OrderModel model) {
    long[] duals =
        model.groups.stream().mapToLong(group -> group.sizes().isEmpty() ? 1 : 0).toArray();
    StringBuilder text = new StringBuilder();
    new LeafDuals(Long.MAX_VALUE, 0, Map.of(), "", duals).write(text, Map.of());
    return LongStream.of(duals).sum() > 0 ? Optional.of(text.toString()) : Optional.empty();
  }

  private Result run(
      ModelFormulation formulation, ProofTree tree, long least, double seconds, boolean relayed) {
    List<PackingComponent> own = new ArrayList<>(request.components());
    own.addFirst(new ModelVariant(variant, formulation));
    own.add(new KnownBound(least, formulation.mostCost.orElse(Long.MAX_VALUE)));
    Request asked =
        Requests.like(request, own)
            .withTimeLimit(seconds)
            .withGap(formulation.mostCost.isPresent() ? 0 : request.gap());
    try {
      return run(asked, formulation, tree, relayed);
    } catch (InputException misfit) {
      // The pipeline suits the order, but a limit on its second stage brings other rows or
      // resources.
      return run(asked.withPipeline(Pipeline.DEFAULT), formulation, tree, relayed);
    }
  }

  private Result run(Request asked, ModelFormulation formulation, ProofTree tree, boolean relayed) {
    Request restricted = certifiable.restrict(asked, formulation);
    return runs.solve(
        restricted
            .withPipeline(restricted.pipeline().use(Kind.BOUND, KnownBound.ID))
            .withProofLog(tree),
        relayed);
  }
}
