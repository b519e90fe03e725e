package example.conflicts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Formulation;

/** An order as a pattern problem: one class an item, and the graph as {@link Conflict}s. */
record OrderFormulation(Order order, PatternProblem problem) implements Formulation {
  static OrderFormulation of(Order order) {
    int decimals = order.decimals();
    List<ItemClass> items = new ArrayList<>();
    List<Conflict> conflicts = new ArrayList<>();
    for (int item = 0; item < order.ids().size(); item++) {
      BigDecimal size = order.sizes().get(item);
      if (size.compareTo(order.capacity()) > 0) {
        throw new InfeasibleException("item " + order.ids().get(item) + " is larger than a bin");
      }
      items.add(
          ItemClass.of(order.ids().get(item), 1, size.movePointRight(decimals).longValueExact()));
      BitSet rivals = order.rivals().get(item);
      for (int rival = rivals.nextSetBit(item); rival >= 0; rival = rivals.nextSetBit(rival + 1)) {
        conflicts.add(new Conflict(item, rival));
      }
    }
    BinType bin = BinType.of("bin", order.capacity().movePointRight(decimals).longValueExact());
    Objective bins = Objective.of(Measure.of("bins", LinearTerm.perBin(1)));
    return new OrderFormulation(
        order, PatternProblem.of(items, List.of(bin), List.of(bins)).with(conflicts));
  }

  @Override
  public List<Fields> bins(Packing packing) {
    return packing.bins().keySet().stream()
        .map(column -> Fields.of("type", "bin", "count", 1, "items", items(column)))
        .toList();
  }

  private List<Fields> items(Column column) {
    return IntStream.range(0, column.size())
        .mapToObj(entry -> Fields.of("id", order.ids().get(column.item(entry)), "count", 1))
        .toList();
  }
}
