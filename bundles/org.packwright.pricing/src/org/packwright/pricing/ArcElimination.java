package org.packwright.pricing;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Tightening;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Reduction;
import org.packwright.pricing.labelling.BidirectionalLabelling;
import org.packwright.pricing.labelling.EliminatedArcs;

/** The reduction {@code arc-elimination}. */
@Component
public final class ArcElimination implements Reduction {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "arc-elimination",
              "Takes out of the pricer bucket-graph the arcs on which every path's reduced cost exceeds a node's gap.")
          .citing(BucketGraphPricer.PAPER)
          .with(BucketGraphPricer.BUCKETS);

  /** It is repeated once the gap has shrunk to this share. */
  private static final double SHRINKAGE = 0.9;

  /** It keeps a cost for each bucket of each class. */
  private static final long MOST_BUCKETS = 10_000_000;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    int buckets =
        Math.clamp(
            MOST_BUCKETS / (context.root().items().size() + 1),
            1,
            context.settings().get(BucketGraphPricer.BUCKETS));
    BidirectionalLabelling labelling = new BidirectionalLabelling(buckets, context);
    return new Worker() {
      @Override
      public List<Tightening> afterLp(Node node) {
        double lastGap =
            EliminatedArcs.of(node.problem())
                .map(EliminatedArcs::gap)
                .orElse(Double.POSITIVE_INFINITY);
        return node.proof()
            .filter(
                proof -> proof.reducedCostLimit() / proof.prices().scale() < SHRINKAGE * lastGap)
            .filter(proof -> BidirectionalLabelling.suitsBuckets(proof.prices()))
            .flatMap(proof -> labelling.eliminate(proof.prices(), proof.reducedCostLimit()))
            .<List<Tightening>>map(List::of)
            .orElse(List.of());
      }
    };
  }
}
