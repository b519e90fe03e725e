package org.packwright.binpacking;

import java.math.BigDecimal;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Report;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;
import org.packwright.binpacking.order.Order;
import org.packwright.binpacking.order.OrderRemarks;
import org.packwright.binpacking.order.OrderSchema;
import org.packwright.binpacking.plan.Plan;

/** Classic, cutting stock, variable-sized, generalized and vector bin packing. */
@Component
public final class BinPackingVariant implements Variant {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "bin-packing",
              "Packs items of one or more dimensions into bins of least cost, with materials, limited stock, kerf, trim, optional items and alternative sizes.")
          .citing("Baldi, Crainic, Perboli and Tadei (2011), The generalized bin packing problem");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Schema schema() {
    return OrderSchema.SCHEMA;
  }

  @Override
  public Formulation formulate(Instance instance) {
    return new BinPackingFormulation(Order.of(instance));
  }

  @Override
  public List<BigDecimal> check(Instance instance, List<Fields> bins) {
    return Plan.of(Order.of(instance), bins).checkedValues();
  }

  @Override
  public List<String> remarks(Instance instance) {
    return OrderRemarks.of(instance.data());
  }

  @Override
  public List<Report> overview(Instance instance, List<Fields> bins) {
    return List.of(Plan.of(Order.of(instance), bins).stockList());
  }

  @Override
  public Drawing draw(Instance instance, List<Fields> bins) {
    return Plan.of(Order.of(instance), bins).drawing();
  }

  @Override
  public Report report(Instance instance, List<Fields> bins) {
    return Plan.of(Order.of(instance), bins).report();
  }
}
