package org.packwright.binpacking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Packing;
import org.packwright.api.model.Row;
import org.packwright.binpacking.order.Order;

/**
 * An order's bin types as those of the pattern problem, each of which takes one material. A type
 * that names none stands there once for each material, and a row keeps its copies within its stock.
 */
final class BinTypesByMaterial {
  private record Copy(Order.Bin bin, String material) {}

  private final List<Copy> copies = new ArrayList<>();
  private final List<BinType> types = new ArrayList<>();
  private final Map<Order.Bin, Integer> sharedFrom = new LinkedHashMap<>();

  BinTypesByMaterial(Order order, List<EqualSizedItems> groups, IntegerScaling scaling) {
    List<String> materials = groups.stream().map(EqualSizedItems::material).distinct().toList();
    for (Order.Bin bin : order.bins()) {
      List<String> taken = materials.stream().filter(bin::takes).toList();
      boolean shared = taken.size() > 1;
      if (shared && (bin.min() > 0 || bin.max() != BinType.UNLIMITED)) {
        sharedFrom.put(bin, types.size());
      }
      for (String material : taken.isEmpty() ? List.of(bin.material()) : taken) {
        BitSet barred = new BitSet();
        boolean trimmedAway = bin.usable().getFirst().signum() < 0;
        for (int i = 0; i < groups.size(); i++) {
          barred.set(i, trimmedAway || !groups.get(i).material().equals(material));
        }
        copies.add(new Copy(bin, material));
        types.add(
            new BinType(
                shared ? bin.id() + " of " + material : bin.id(),
                scaling.capacity(bin),
                shared ? 0 : bin.min(),
                bin.max(),
                barred));
      }
    }
  }

  List<BinType> types() {
    return types;
  }

  /** The order's type behind one of the pattern problem. */
  Order.Bin bin(int type) {
    return copies.get(type).bin();
  }

  /** The type that stands for one of the order's when it holds a material; its first otherwise. */
  int typeOf(String id, String material) {
    return IntStream.range(0, copies.size())
        .filter(type -> bin(type).id().equals(id))
        .reduce((first, other) -> copies.get(other).material().equals(material) ? other : first)
        .orElseThrow();
  }

  /** A term that gives each bin what its type in the order is worth. */
  LinearTerm perBin(ToLongFunction<Order.Bin> amount) {
    return LinearTerm.perBin(copies.stream().map(Copy::bin).mapToLong(amount).toArray());
  }

  /** The limits on the stock that several materials share. */
  List<Row> stockRows() {
    return sharedFrom.keySet().stream()
        .map(shared ->
            new Row(
                Measure.of("bins of " + shared.id(), perBin(bin -> bin.equals(shared) ? 1 : 0)),
                shared.min() > 0 ? shared.min() : Row.NO_LOWER,
                shared.max()))
        .toList();
  }

  /** A packing with the empty bins that the least counts of shared stock call for. */
  Packing withLeastCounts(Packing packing) {
    Map<Column, Long> empty = new LinkedHashMap<>();
    sharedFrom.forEach((shared, first) -> {
      long used =
          packing.bins().entrySet().stream()
              .filter(bins -> bin(bins.getKey().binType()).equals(shared))
              .mapToLong(Map.Entry::getValue)
              .sum();
      empty.put(Column.of(first), Math.max(0, shared.min() - used));
    });
    return empty.isEmpty() ? packing : packing.plus(new Packing(empty));
  }
}
