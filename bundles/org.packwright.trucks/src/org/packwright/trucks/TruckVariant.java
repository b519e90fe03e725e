package org.packwright.trucks;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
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
import org.packwright.trucks.model.Citations;
import org.packwright.trucks.order.Category;
import org.packwright.trucks.order.Order;
import org.packwright.trucks.order.Plan;
import org.packwright.trucks.order.Splitting;

/** The variant {@code trucks}. */
@Component
public final class TruckVariant implements Variant {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "trucks",
              "Loads standard, cooled and frozen products under weight and pallet limits: fewest"
                  + " trucks, then fewest refrigerated, frozen and mixed ones, then least splitting.")
          .citing(Citations.HESSLER);

  private static final List<Field> PRODUCT =
      List.of(
          Field.optional("id", "Product", Type.TEXT, "product", "name", "article", "sku", "item"),
          Field.required("category", "Category", Type.CHOICE, "temperature", "zone", "class")
              .among(Stream.of(Category.values()).map(Category::id).toArray(String[]::new)),
          Field.required(
              "pallets",
              "Pallets",
              Type.WHOLE,
              "pallet count",
              "number of pallets",
              "quantity",
              "qty",
              "count"),
          Field.required(
              "palletWeight",
              "Pallet weight",
              Type.NUMBER,
              "pallet weight",
              "weight per pallet",
              "kg per pallet",
              "kg/pallet",
              "unit weight"));

  private static final Schema SCHEMA =
      new Schema(
          List.of(
              Field.required("truck.weight", "Weight limit", Type.NUMBER),
              Field.required("truck.pallets", "Pallet spaces", Type.WHOLE),
              Field.optional("splitting", "Splitting", Type.CHOICE)
                  .among(Stream.of(Splitting.values()).map(Splitting::id).toArray(String[]::new))),
          List.of(new Schema.Table("products", "Products", PRODUCT)));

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
    return new TruckFormulation(Order.from(instance.data()));
  }

  @Override
  public List<BigDecimal> check(Instance instance, List<Fields> bins) {
    return plan(instance, bins).values().stream().map(BigDecimal::valueOf).toList();
  }

  @Override
  public Drawing draw(Instance instance, List<Fields> bins) {
    return TruckDrawing.of(plan(instance, bins));
  }

  @Override
  public Report report(Instance instance, List<Fields> bins) {
    return LoadingList.of(plan(instance, bins));
  }

  @Override
  public Pipeline defaultPipeline(PatternProblem problem) {
    return Pipeline.named("trucks")
        .use(Kind.SOLVER, "branch-and-price", "heuristics")
        .use(Kind.BOUND, "category-subsets", "category-overflow")
        .use(
            Kind.HEURISTIC,
            "business-today",
            "multi-class",
            "pallet-mix",
            "load-exchange",
            "lp-rounding",
            "diving")
        .use(Kind.PRICER, "pallet-table")
        .use(Kind.STABILIZER, "smoothing", "dual-inequalities")
        .use(Kind.BRANCHING, "truck-counts", "whole-products", "vanderbeck")
        .use(Kind.SEARCH, "depth-first")
        .use(Kind.LP, "clp", "highs", "soplex", "commons-math")
        .use(Kind.MIP, "highs", "scip");
  }

  private static Plan plan(Instance instance, List<Fields> bins) {
    return Plan.from(Order.from(instance.data()), bins);
  }
}
