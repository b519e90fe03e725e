package org.packwright.tests.binpacking;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.variant.InstanceReader;
import org.packwright.api.variant.Variant;
import org.packwright.tests.Harness;
import org.packwright.tests.Services;

/** Bin packing instances for tests. */
public final class Orders {
  private Orders() {}

  public static Variant variant() {
    return Harness.component(Variant.class, "bin-packing");
  }

  static List<Instance> read(String name, String text) {
    return Services.get(InstanceReader.class)
        .read(name, text.getBytes(StandardCharsets.UTF_8), Map.of());
  }

  /** An instance from JSON that is written with single quotes. */
  static Instance json(String text) {
    return read("order.json", text.replace('\'', '"')).getFirst();
  }

  static Result solve(Instance instance, Pipeline pipeline) {
    return Services.get(Engine.class)
        .solve(Request.of(instance).withPipeline(pipeline).withTimeLimit(120));
  }

  /** A small order that draws on the whole JSON form. Amounts are multiples of a half. */
  static Instance random(Random random) {
    int dimensions = random.nextInt(3) == 0 ? 2 : 1;
    boolean optional = random.nextBoolean();
    boolean alternatives = random.nextInt(dimensions == 2 ? 2 : 8) == 0;
    List<Fields> bins = new ArrayList<>();
    for (int t = 1 + random.nextInt(3); t > 0; t--) {
      int min = random.nextInt(6) == 0 ? 1 : 0;
      Fields bin =
          Fields.of(
              "id",
              "B" + t,
              "capacity",
              halves(random, dimensions, 14, 30),
              "cost",
              halves(random, 1, 0, 20).getFirst(),
              "min",
              min);
      bins.add(random.nextBoolean() ? bin : bin.with("max", min + random.nextInt(4)));
    }
    List<Fields> items = new ArrayList<>();
    for (int copies = random.nextInt(10); copies > 0; ) {
      int count = random.nextInt(Math.min(copies, 3) + 1);
      copies -= count;
      Fields item =
          !items.isEmpty() && random.nextInt(4) == 0
              ? items.getLast().with("count", count)
              : Fields.of("size", halves(random, dimensions, 0, 16), "count", count);
      if (alternatives && random.nextBoolean()) {
        item =
            item.with(
                "alternatives",
                List.of(halves(random, dimensions, 0, 20), halves(random, dimensions, 2, 32)));
      }
      items.add(
          item.with("optional", optional && random.nextInt(3) > 0)
              .with("profit", halves(random, 1, 0, 14).getFirst()));
    }
    Fields order =
        Fields.of("bins", bins, "items", items, "kerf", random.nextInt(3) == 0 ? 0.5 : 0);
    return new Instance(
        "random", random.nextInt(4) == 0 ? order.with("maxBins", random.nextInt(6)) : order);
  }

  static List<Double> halves(Random random, int count, int least, int most) {
    return random.ints(count, least, most + 1).mapToObj(halves -> halves / 2.0).toList();
  }
}
