package org.packwright.teaching.lab;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Generator;

/** A lab's instance, and the variations of it that students get. */
public final class StudentInstances {
  private static final int WIDEST_RANGE = 1_000_000;

  private final String title;
  private final Fields head;
  private final Fields vary;

  StudentInstances(String title, Fields head) {
    this.title = title;
    this.head = head;
    if (head.has("instance") == head.has("generator")) {
      throw head.fault("a lab needs either an \"instance\" or a \"generator\"");
    }
    vary = head.has("vary") ? head.object("vary") : Fields.EMPTY;
    vary.allowOnly(List.of("scale", "size", "count"));
    vary.keys().forEach(key -> draw(key, 0, new Random(0)));
  }

  /** The same for names that differ only in case, spacing or the encoding of accents. */
  static long seedOf(String student, int attempt) {
    String name =
        Normalizer.normalize(student, Normalizer.Form.NFKC)
            .strip()
            .replaceAll("\\s+", " ")
            .toLowerCase(Locale.ROOT);
    return UUID.nameUUIDFromBytes((attempt + " " + name).getBytes(StandardCharsets.UTF_8))
            .getLeastSignificantBits()
        & Long.MAX_VALUE;
  }

  /** Whether a student's instances differ from one attempt to the next. */
  boolean vary(String student) {
    return head.has("generator") || (!student.isBlank() && !vary.keys().isEmpty());
  }

  /** A student's instance; without a name, the one written in the lab. */
  Instance of(String student, int attempt, Catalog catalog) {
    long seed = seedOf(student, attempt);
    Fields data =
        head.has("generator")
            ? generated(seed, catalog)
            : student.isBlank()
                ? head.object("instance")
                : varied(head.object("instance"), new Random(seed));
    String name =
        (head.has("generator") ? title : data.text("name", title))
            + (student.isBlank() ? "" : " for " + student.strip());
    return new Instance(name, data.with("name", name));
  }

  private Fields generated(long seed, Catalog catalog) {
    String id = head.text("generator");
    Generator generator =
        catalog
            .find(Generator.class, id)
            .orElseThrow(() -> head.fault("there is no generator \"" + id + "\""));
    Settings settings =
        Pipeline.from(
                Fields.of(
                    "set", Fields.of(id, head.has("set") ? head.object("set") : Fields.EMPTY)))
            .settingsOf(id);
    settings.check(id, generator.descriptor().parameters());
    return generator.generate(settings, seed).data();
  }

  private Fields varied(Fields instance, Random random) {
    if (vary.keys().isEmpty()) {
      return instance;
    }
    BigDecimal scale = BigDecimal.valueOf(draw("scale", 1, random));
    return instance
        .with(
            "bins",
            instance.rows("bins").stream()
                .map(bin ->
                    bin.with(
                        "capacity", bin.numbers("capacity").stream().map(scale::multiply).toList()))
                .toList())
        .with(
            "items",
            instance.rows("items").stream().map(item -> variedItem(item, scale, random)).toList());
  }

  private Fields variedItem(Fields item, BigDecimal scale, Random random) {
    List<BigDecimal> size =
        item.numbers("size").stream()
            .map(old -> old.multiply(scale).add(BigDecimal.valueOf(draw("size", 0, random))))
            .toList();
    Fields changed =
        item.with("size", size)
            .with("count", Math.max(1, item.whole("count", 1) + draw("count", 0, random)));
    boolean namedBySize =
        item.text("id", "").equals(item.numbers("size").getFirst().toPlainString());
    return namedBySize ? changed.with("id", size.getFirst().toPlainString()) : changed;
  }

  private int draw(String key, int fallback, Random random) {
    if (!vary.has(key)) {
      return fallback;
    }
    List<BigDecimal> range = vary.numbers(key);
    if (range.size() != 2
        || range.getFirst().compareTo(range.getLast()) > 0
        || range.stream()
            .anyMatch(end ->
                end.stripTrailingZeros().scale() > 0 || end.abs().doubleValue() > WIDEST_RANGE)) {
      throw vary.fault(
          "\"" + key + "\" must be two whole numbers, the least and the most, such as [-2, 2]");
    }
    return range.getFirst().intValue()
        + random.nextInt(range.getLast().intValue() - range.getFirst().intValue() + 1);
  }
}
