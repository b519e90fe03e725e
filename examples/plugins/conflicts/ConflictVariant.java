package example.conflicts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.ItemTable;
import org.packwright.api.variant.RuleVariant;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/** Bin packing in which some pairs of items may not share a bin. */
@Component(service = Variant.class)
public final class ConflictVariant extends RuleVariant {
  static final String ID = "conflicts";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(ID, "Bin packing in which some items must be kept apart.");
  }

  @Override
  public Schema schema() {
    return schemaOf(
        List.of(CAPACITY), Schema.Field.optional("conflicts", "Apart from", Schema.Type.JSON));
  }

  /** Others name an item by its id, so it has no equals. */
  @Override
  protected boolean mergesEqualItems() {
    return false;
  }

  @Override
  protected PatternProblem problem(ItemTable table) {
    List<Fields> items = table.classes();
    Map<String, Integer> classOf = new HashMap<>();
    items.forEach(item -> classOf.put(item.text("id"), classOf.size()));
    List<Conflict> conflicts = new ArrayList<>();
    for (int item = 0; item < items.size(); item++) {
      for (String id : rivals(items.get(item))) {
        Integer rival = classOf.get(id);
        if (rival == null) {
          throw items.get(item).fault("there is no item " + id + " to conflict with");
        }
        if (rival != item) {
          conflicts.add(new Conflict(item, rival));
        }
      }
    }
    return table.problem(table.data().whole("capacity")).with(conflicts);
  }

  /** Ids may be written as numbers. */
  static List<String> rivals(Fields item) {
    return item.get("conflicts") instanceof List<?> ids
        ? ids.stream().map(String::valueOf).toList()
        : item.has("conflicts") ? item.texts("conflicts") : List.of();
  }

  @Override
  protected BigDecimal checkBin(Fields instance, List<Fields> contents) {
    requireWithin(load(contents), instance.number("capacity"));
    for (Fields item : contents) {
      for (Fields other : contents) {
        if (item != other && rivals(item).contains(other.text("id"))) {
          throw new InputException(
              "items " + item.text("id") + " and " + other.text("id") + " conflict");
        }
      }
    }
    return BigDecimal.ONE;
  }

  /** The default, with this plug-in's own bound and first packing. */
  @Override
  public Pipeline defaultPipeline(PatternProblem problem) {
    return super.defaultPipeline(problem)
        .use(Kind.BOUND, "continuous", "conflict-clique")
        .use(
            Kind.HEURISTIC,
            "fewest-bins-first",
            "best-fit",
            "overload-search",
            "lp-rounding",
            "diving");
  }
}
