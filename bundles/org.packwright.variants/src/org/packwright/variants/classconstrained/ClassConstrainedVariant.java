package org.packwright.variants.classconstrained;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.ItemTable;
import org.packwright.api.variant.RuleVariant;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;

/** A bin holds items of only a few classes. */
@Component(service = Variant.class)
public final class ClassConstrainedVariant extends RuleVariant {
  static final String ID = "class-constrained";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            ID,
            "Packs items into the fewest bins, each of which holds at most so many classes of them.")
        .citing("Borges, Miyazawa, Schouery and Xavier");
  }

  @Override
  public Schema schema() {
    return schemaOf(
        List.of(CAPACITY, Schema.Field.required("maxClasses", "Classes a bin", Schema.Type.WHOLE)),
        Schema.Field.required("class", "Class", Schema.Type.TEXT, "colour", "color"));
  }

  @Override
  protected PatternProblem problem(ItemTable table) {
    long most = table.data().whole("maxClasses");
    if (most < 1) {
      throw table.data().fault("\"maxClasses\" must be 1 or more, not " + most);
    }
    Map<String, Integer> numbers = new HashMap<>();
    int[] classOf =
        table.classes().stream()
            .mapToInt(item -> numbers.computeIfAbsent(item.text("class"), _ -> numbers.size()))
            .toArray();
    return table.problem(table.data().whole("capacity"), new ClassLimit(classOf, most));
  }

  @Override
  protected BigDecimal checkBin(Fields instance, List<Fields> contents) {
    requireWithin(load(contents), instance.number("capacity"));
    long classes = contents.stream().map(item -> item.text("class")).distinct().count();
    if (classes > instance.whole("maxClasses")) {
      throw new InputException(
          "it holds " + classes + " classes, of " + instance.whole("maxClasses") + " allowed");
    }
    return BigDecimal.ONE;
  }

  @Override
  protected Comparator<Fields> drawingOrder() {
    return Comparator.comparing(item -> item.text("class"));
  }
}
