import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.model.BinRule;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.ItemTable;
import org.packwright.api.variant.NumberLayout;
import org.packwright.api.variant.RuleVariant;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/**
 * Bin packing with fragile objects: a bin weighs at most the fragility of its most fragile item.
 */
@Component(service = Variant.class)
public class Fragile extends RuleVariant {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("fragile", "A bin weighs at most the least fragility in it.");
  }

  @Override
  public Schema schema() {
    return schemaOf(List.of(), Schema.Field.required("fragility", "Fragility", Schema.Type.NUMBER));
  }

  @Override
  protected PatternProblem problem(ItemTable table) {
    long[] fragility = table.column("fragility");
    long capacity = LongStream.of(fragility).max().orElse(0);
    return table.problem(capacity, new MostFragileFirst(fragility, capacity));
  }

  /** The state says whether the bin is open. Its first item takes away what it cannot bear. */
  record MostFragileFirst(long[] fragility, long capacity) implements BinRule<Boolean> {
    @Override
    public long rank(int item) {
      return fragility[item];
    }

    @Override
    public Boolean empty(int binType) {
      return false;
    }

    @Override
    public Step<Boolean> add(Boolean open, int item) {
      return new Step<>(true, open ? 0 : capacity - fragility[item], 0);
    }

    @Override
    public boolean hereditary() {
      return true;
    }
  }

  @Override
  protected BigDecimal checkBin(Fields instance, List<Fields> contents) {
    contents.forEach(item -> requireWithin(load(contents), item.number("fragility")));
    return BigDecimal.ONE;
  }

  /** The layout of the public instances. */
  @Component(service = Format.class)
  public static class Layout extends NumberLayout {
    public Layout() {
      super("fragile", "The number of items, an unused number, then each weight and fragility.");
    }

    @Override
    protected Fields read(Rows rows) {
      long count = rows.next("items").whole("items");
      rows.next("");
      return Fields.of("items", rows.next(count, "size", "fragility"));
    }
  }
}
