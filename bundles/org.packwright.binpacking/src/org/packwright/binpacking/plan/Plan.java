package org.packwright.binpacking.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Report;
import org.packwright.binpacking.order.Order;

/** The bins of a result, with their ids looked up in the order. */
public record Plan(Order order, List<EqualBins> runs) {

  /**
   * Copies of an item in one bin.
   *
   * @param index the item's position in the order, from 0
   */
  record Piece(int index, Order.Item item, Order.Shape shape, long count) {}

  /** Equal bins. */
  record EqualBins(Order.Bin bin, long count, List<Piece> pieces, int line) {
    /** That of its pieces, or else of its type. */
    String material() {
      return pieces.isEmpty() ? bin.material() : pieces.getFirst().item().material();
    }

    /** What the pieces take of a dimension, without kerf. */
    BigDecimal load(int dimension) {
      BigDecimal load = BigDecimal.ZERO;
      for (Piece piece : pieces) {
        load =
            load.add(
                piece.shape().size().get(dimension).multiply(BigDecimal.valueOf(piece.count())));
      }
      return load;
    }
  }

  /**
   * Reads the bins of a result.
   *
   * @throws InputException for an unknown id or a count that is not positive
   */
  public static Plan of(Order order, List<Fields> bins) {
    Map<String, Order.Bin> types = new HashMap<>();
    order.bins().forEach(bin -> types.put(bin.id(), bin));
    Map<String, Integer> positions = HashMap.newHashMap(order.items().size());
    order.items().forEach(item -> positions.put(item.id(), positions.size()));
    List<EqualBins> runs = new ArrayList<>(bins.size());
    for (Fields bin : bins) {
      Order.Bin type = types.get(bin.text("type"));
      if (type == null) {
        throw bin.fault("the instance has no bin type \"" + bin.text("type") + "\"");
      }
      List<Piece> pieces = new ArrayList<>();
      for (Fields entry : bin.rows("items")) {
        int index = positions.getOrDefault(entry.text("id"), -1);
        if (index < 0) {
          throw entry.fault("the instance has no item \"" + entry.text("id") + "\"");
        }
        Order.Item item = order.items().get(index);
        pieces.add(new Piece(index, item, shape(item, entry), count(entry)));
      }
      runs.add(new EqualBins(type, count(bin), pieces, bin.line()));
    }
    return new Plan(order, runs);
  }

  private static Order.Shape shape(Order.Item item, Fields entry) {
    long alternative = entry.whole("alternative", 0);
    for (Order.Shape shape : item.shapes()) {
      if (shape.alternative() == alternative) {
        return shape;
      }
    }
    throw entry.fault(
        "item \""
            + item.id()
            + "\" "
            + (alternative == 0
                ? "must name its \"alternative\""
                : "has no alternative " + alternative));
  }

  private static long count(Fields row) {
    long count = row.whole("count", 1);
    if (count <= 0) {
      throw row.fault("\"count\" must be positive, not " + count);
    }
    return count;
  }

  /**
   * The cost of the bins minus the profit of the optional items, and the value of any second stage.
   *
   * @throws InputException naming a rule that the plan breaks
   */
  public List<BigDecimal> checkedValues() {
    return PlanCheck.valuesOf(this);
  }

  /** Whether it uses no more bins than there are, of each type and in all. */
  public boolean keepsToTheStock() {
    Map<String, Long> used = PlanCheck.used(this);
    return used.values().stream().mapToLong(Long::longValue).sum() <= order.maxBins()
        && order.bins().stream().allMatch(bin -> used.getOrDefault(bin.id(), 0L) <= bin.max());
  }

  /** The position of the first bins that have the most left over; there must be some. */
  public int indexOfLongestOffcut() {
    return IntStream.range(0, runs.size())
        .reduce((one, other) ->
            free(runs.get(other), 0).compareTo(free(runs.get(one), 0)) > 0 ? other : one)
        .orElseThrow();
  }

  /** The plan as a table with a summary. */
  public Report report() {
    return CuttingPlan.of(this);
  }

  /** The stock that the plan takes, by material and bin type. */
  public Report stockList() {
    return StockList.of(this);
  }

  /** Whether any of its bins is of a named material. */
  boolean hasMaterials() {
    return runs.stream().anyMatch(run -> !run.material().isEmpty());
  }

  /** The plan to scale. */
  public Drawing drawing() {
    return PlanDrawing.of(this);
  }

  /** What a bin has left of a dimension after its trim, its pieces and the cuts between them. */
  BigDecimal free(EqualBins run, int dimension) {
    BigDecimal free = run.bin().usable().get(dimension).subtract(run.load(dimension));
    if (run.pieces().isEmpty()) {
      return free.max(BigDecimal.ZERO);
    }
    if (dimension > 0 || order.kerf().signum() == 0) {
      return free;
    }
    BigDecimal cuts = BigDecimal.ONE.negate();
    for (Piece piece : run.pieces()) {
      cuts = cuts.add(BigDecimal.valueOf(piece.count()));
    }
    return free.subtract(order.kerf().multiply(cuts));
  }
}
