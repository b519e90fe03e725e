package org.packwright.cartons;

import java.math.BigDecimal;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Report;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;
import org.packwright.cartons.model.CartonComponent;

/** Made-to-measure cartons: the fewest of them, and then the least volume or floor area. */
@Component
public final class CartonVariant implements Variant {
  /** Such an order is left to the exhaustive search, which local search gives a good start. */
  private static final int FEW_BOXES = 9;

  /** With more sizes, the covering MIP takes long and seldom beats the dives. */
  private static final int FEW_SIZES = 6;

  private static final Schema SCHEMA =
      new Schema(
          List.of(
              Schema.Field.required(
                  "limits.length",
                  "Longest edge",
                  Schema.Type.NUMBER,
                  "max length",
                  "carton length"),
              Schema.Field.required(
                  "limits.width", "Most width", Schema.Type.NUMBER, "max width", "carton width"),
              Schema.Field.required(
                  "limits.height",
                  "Most height",
                  Schema.Type.NUMBER,
                  "max height",
                  "carton height"),
              Schema.Field.optional(
                  "limits.girthPlusLength",
                  "Girth plus length",
                  Schema.Type.NUMBER,
                  "girth",
                  "max girth",
                  "length plus girth"),
              Schema.Field.optional("stacking", "Stacking", Schema.Type.FLAG, "stack", "stackable"),
              Schema.Field.optional(
                      "secondObjective", "Second objective", Schema.Type.CHOICE, "objective")
                  .among("volume", "area")),
          List.of(
              new Schema.Table(
                  "boxes",
                  "Boxes",
                  List.of(
                      Schema.Field.optional(
                          "id",
                          "Box",
                          Schema.Type.TEXT,
                          "name",
                          "item",
                          "sku",
                          "article",
                          "model",
                          "product",
                          "label"),
                      Schema.Field.required(
                          "length", "Length", Schema.Type.NUMBER, "l", "len", "box length"),
                      Schema.Field.required(
                          "width", "Width", Schema.Type.NUMBER, "w", "breadth", "box width"),
                      Schema.Field.required(
                          "height", "Height", Schema.Type.NUMBER, "h", "box height"),
                      Schema.Field.optional(
                          "count",
                          "Count",
                          Schema.Type.WHOLE,
                          "quantity",
                          "qty",
                          "number",
                          "pairs",
                          "pieces",
                          "pcs",
                          "demand",
                          "copies",
                          "amount")))));

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "cartons",
            "Packs upright boxes into the fewest cartons, each cut to its contents within a carrier's limits, and then minimises their volume or floor area.")
        .citing(CartonComponent.VIEIRA_CARVALHO);
  }

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public Formulation formulate(Instance instance) {
    return new CartonFormulation(OrderSheet.of(instance));
  }

  @Override
  public List<BigDecimal> check(Instance instance, List<Fields> bins) {
    OrderSheet sheet = OrderSheet.of(instance);
    return CartonChecker.check(sheet, PackedCarton.all(bins, sheet));
  }

  @Override
  public Drawing draw(Instance instance, List<Fields> bins) {
    OrderSheet sheet = OrderSheet.of(instance);
    return CartonDrawing.of(sheet, PackedCarton.all(bins, sheet));
  }

  @Override
  public Report report(Instance instance, List<Fields> bins) {
    OrderSheet sheet = OrderSheet.of(instance);
    return CartonReport.of(sheet, PackedCarton.all(bins, sheet));
  }

  @Override
  public Pipeline defaultPipeline(PatternProblem problem) {
    boolean tiny = problem.items().stream().mapToLong(ItemClass::count).sum() <= FEW_BOXES;
    String[] heuristics =
        problem.items().size() <= FEW_SIZES && !tiny
            ? new String[] {"carton-fill", "carton-dive", "column-mip", "carton-repack"}
            : new String[] {"carton-fill", "carton-dive", "carton-repack"};
    Pipeline tuned =
        !tiny
            ? Pipeline.DEFAULT
            : Pipeline.DEFAULT
                .set("carton-repack", "early", true)
                .set("carton-dive", "probes", 20)
                .set("carton-search", "effort", 4000);
    return tuned
        .use(Kind.SOLVER, "carton-search")
        .use(Kind.BOUND, "carton-volume", "carton-heights", "carton-scales", "carton-bars")
        .use(Kind.HEURISTIC, heuristics)
        .use(Kind.PRICER, "guillotine", "five-block", "free-space")
        .use(Kind.SEARCH, "depth-first")
        .use(Kind.LP, "clp", "highs", "soplex", "commons-math")
        .use(Kind.MIP, "highs", "scip");
  }
}
