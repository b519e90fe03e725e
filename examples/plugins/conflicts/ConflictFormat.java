package example.conflicts;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;

/** The layout {@code items capacity}, then a line {@code id size rival...} for each item. */
@Component
public final class ConflictFormat implements Format {
  private static final Pattern START =
      Pattern.compile("\\s*\\d+\\h+[\\d.]+\\h*\\n\\s*1\\h+[\\d.]+[\\h\\d]*(\\n\\s*2\\h|\\s*$)");

  private record Line(int number, List<String> words) {
    BigDecimal amount(int position, String what) {
      try {
        return new BigDecimal(words.get(position));
      } catch (NumberFormatException | IndexOutOfBoundsException e) {
        throw new InputException(
            number, "number " + (position + 1) + " of the line must be " + what);
      }
    }
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
        "conflict-lists", "Items and capacity, then each item's id, size and conflicts.");
  }

  @Override
  public List<String> extensions() {
    return List.of("txt");
  }

  @Override
  public Match recognise(Source source) {
    return START.matcher(source.text()).lookingAt() ? Match.CERTAIN : Match.NO;
  }

  @Override
  public List<Instance> read(Source source) {
    List<String> texts =
        source.text().lines().map(text -> text.replace('\u00a0', ' ').strip()).toList();
    List<Line> lines =
        IntStream.range(0, texts.size())
            .filter(index -> !texts.get(index).isEmpty())
            .mapToObj(index -> new Line(index + 1, List.of(texts.get(index).split("\\s+"))))
            .toList();
    if (lines.isEmpty()) {
      throw new InputException("the file is empty");
    }
    Line head = lines.getFirst();
    List<Fields> items = lines.stream().skip(1).map(ConflictFormat::item).toList();
    if (head.amount(0, "the number of items").compareTo(BigDecimal.valueOf(items.size())) != 0) {
      throw new InputException(
          head.number,
          head.words.getFirst() + " items are announced, but " + items.size() + " follow");
    }
    Fields data =
        Fields.of(
            "problem",
            ConflictVariant.ID,
            "capacity",
            head.amount(1, "the capacity"),
            "items",
            items);
    return List.of(new Instance(source.name(), data));
  }

  private static Fields item(Line line) {
    Map<String, Object> item = new LinkedHashMap<>();
    item.put("id", line.words.getFirst());
    item.put("size", line.amount(1, "the size"));
    item.put("conflicts", line.words.subList(2, line.words.size()));
    return Fields.from(item, line.number);
  }

  @Override
  public Written write(Instance instance) {
    if (!instance.variant().equals(ConflictVariant.ID)) {
      throw new InputException("this layout holds bin packing with conflicts only");
    }
    List<Fields> items = instance.data().rows("items");
    List<String> numbers =
        IntStream.rangeClosed(1, items.size()).mapToObj(String::valueOf).toList();
    List<String> ids =
        IntStream.range(0, items.size())
            .mapToObj(k -> items.get(k).text("id", numbers.get(k)))
            .toList();
    StringBuilder text =
        new StringBuilder(
            items.size() + " " + instance.data().number("capacity").toPlainString() + "\n");
    for (int k = 0; k < items.size(); k++) {
      if (items.get(k).whole("count", 1) != 1) {
        throw items.get(k).fault("this layout has no counts");
      }
      text.append(k + 1).append(' ').append(items.get(k).number("size").toPlainString());
      ConflictVariant.rivals(items.get(k))
          .forEach(id -> text.append(' ').append(ids.indexOf(id) + 1));
      text.append('\n');
    }
    return new Written(
        text.toString().getBytes(StandardCharsets.UTF_8),
        ids.equals(numbers) ? List.of() : List.of("the items' ids"));
  }
}
