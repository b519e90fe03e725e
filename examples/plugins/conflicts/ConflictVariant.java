package example.conflicts;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Report;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/** Bin packing in which some pairs of items may not share a bin. */
@Component
public final class ConflictVariant implements Variant {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(Order.PROBLEM, "Bin packing in which some items must be kept apart.");
  }

  @Override
  public Schema schema() {
    List<Schema.Field> columns =
        List.of(
            Schema.Field.required("id", "Item", Schema.Type.TEXT),
            Schema.Field.required("size", "Size", Schema.Type.NUMBER),
            Schema.Field.optional("conflicts", "Apart from", Schema.Type.JSON));
    return new Schema(
        List.of(Schema.Field.required("capacity", "Capacity", Schema.Type.NUMBER)),
        List.of(new Schema.Table("items", "Items", columns)));
  }

  @Override
  public Formulation formulate(Instance instance) {
    return OrderFormulation.of(Order.of(instance));
  }

  @Override
  public Pipeline defaultPipeline(PatternProblem problem) {
    return Pipeline.DEFAULT
        .use(Kind.SOLVER, "branch-and-price")
        .use(Kind.BOUND, "continuous", "conflict-clique")
        .use(Kind.HEURISTIC, "fewest-bins-first", "lp-rounding", "diving")
        .use(Kind.PRICER, "conflict-knapsack")
        .use(Kind.STABILIZER, "smoothing")
        .use(Kind.BRANCHING, "ryan-foster")
        .use(Kind.SEARCH, "depth-first")
        .use(Kind.LP, "clp", "highs", "soplex", "commons-math");
  }

  @Override
  public List<BigDecimal> check(Instance instance, List<Fields> bins) {
    Order order = Order.of(instance);
    BitSet packed = new BitSet();
    for (List<Integer> bin : order.contents(bins)) {
      if (order.load(bin).compareTo(order.capacity()) > 0) {
        throw new InputException("a bin holds " + order.load(bin) + " of " + order.capacity());
      }
      for (int item : bin) {
        String id = order.ids().get(item);
        if (packed.get(item)) {
          throw new InputException("item " + id + " is packed twice");
        }
        packed.set(item);
        for (int other : bin) {
          if (order.rivals().get(item).get(other)) {
            throw new InputException(
                "items " + id + " and " + order.ids().get(other) + " conflict");
          }
        }
      }
    }
    if (packed.cardinality() < order.ids().size()) {
      throw new InputException("item " + order.ids().get(packed.nextClearBit(0)) + " is missing");
    }
    return List.of(BigDecimal.valueOf(bins.size()));
  }

  @Override
  public Drawing draw(Instance instance, List<Fields> bins) {
    return Views.drawing(Order.of(instance), bins);
  }

  @Override
  public Report report(Instance instance, List<Fields> bins) {
    return Views.report(Order.of(instance), bins);
  }
}
