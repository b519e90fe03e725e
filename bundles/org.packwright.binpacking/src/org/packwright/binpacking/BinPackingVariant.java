package org.packwright.binpacking;

import java.math.BigDecimal;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Report;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Schema.Field;
import org.packwright.api.variant.Schema.Type;
import org.packwright.api.variant.Variant;
import org.packwright.binpacking.order.Order;
import org.packwright.binpacking.plan.Plan;

/** Classic, cutting stock, variable-sized, generalized and vector bin packing. */
@Component
public final class BinPackingVariant implements Variant {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "bin-packing",
              "Packs items of one or more dimensions into bins of least cost, with limited stock, kerf, optional items and alternative sizes.")
          .citing("Baldi, Crainic, Perboli and Tadei (2011), The generalized bin packing problem");

  private static final Schema SCHEMA =
      new Schema(
          List.of(
              Field.optional(
                  "kerf", "Kerf", Type.NUMBER, "blade", "blade width", "saw kerf", "cut width"),
              Field.optional("maxBins", "Most bins", Type.WHOLE, "max bins", "maximum bins")),
          List.of(
              new Schema.Table(
                  "items",
                  "Items",
                  List.of(
                      Field.optional(
                          "id",
                          "Name",
                          Type.TEXT,
                          "name",
                          "item",
                          "label",
                          "part",
                          "piece",
                          "description",
                          "article",
                          "sku"),
                      Field.required(
                          "size",
                          "Size",
                          Type.NUMBERS,
                          "length",
                          "len",
                          "cut length",
                          "width",
                          "weight",
                          "volume",
                          "x"),
                      Field.optional(
                          "count",
                          "Count",
                          Type.WHOLE,
                          "qty",
                          "quantity",
                          "demand",
                          "copies",
                          "pieces",
                          "pcs",
                          "amount"),
                      Field.optional("optional", "Optional", Type.FLAG),
                      Field.optional("profit", "Profit", Type.NUMBER, "value", "revenue"),
                      Field.optional("alternatives", "Alternative sizes", Type.JSON))),
              new Schema.Table(
                  "bins",
                  "Bin types",
                  List.of(
                      Field.optional(
                          "id", "Name", Type.TEXT, "name", "bin", "type", "label", "description"),
                      Field.required(
                          "capacity",
                          "Capacity",
                          Type.NUMBERS,
                          "size",
                          "length",
                          "stock length",
                          "width",
                          "weight",
                          "volume",
                          "x"),
                      Field.optional("cost", "Cost", Type.NUMBER, "price"),
                      Field.optional("min", "Least", Type.WHOLE, "minimum", "copies_min"),
                      Field.optional(
                          "max",
                          "Most",
                          Type.WHOLE,
                          "maximum",
                          "available",
                          "in stock",
                          "on hand",
                          "qty",
                          "quantity",
                          "count",
                          "copies")))));

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public Formulation formulate(Instance instance) {
    return new BinPackingFormulation(Order.of(instance));
  }

  @Override
  public List<BigDecimal> check(Instance instance, List<Fields> bins) {
    return List.of(Plan.of(Order.of(instance), bins).checkedValue());
  }

  @Override
  public Drawing draw(Instance instance, List<Fields> bins) {
    return Plan.of(Order.of(instance), bins).drawing();
  }

  @Override
  public Report report(Instance instance, List<Fields> bins) {
    return Plan.of(Order.of(instance), bins).report();
  }

  @Override
  public Pipeline defaultPipeline(PatternProblem problem) {
    Pipeline base = DefaultPipelines.of(problem);
    if (GeneralizedPipeline.suits(problem)) {
      base = GeneralizedPipeline.over(base);
    }
    return problem.dimensions() > 1 ? VectorPipeline.over(base, problem) : base;
  }
}
