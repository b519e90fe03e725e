package org.packwright.tests.binpacking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Generator;
import org.packwright.tests.Harness;

class GeneratorsTest {
  private static Instance generate(String id, long seed, String... settings) {
    Settings values = Settings.DEFAULTS;
    for (int k = 0; k < settings.length; k += 2) {
      values = values.with(settings[k], settings[k + 1]);
    }
    return Harness.component(Generator.class, id).generate(values, seed);
  }

  private static long volume(PatternProblem problem, int resource) {
    return problem.items().stream().mapToLong(item -> item.count() * item.size()[resource]).sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "triplet", "monaci", "baldi", "caprara-toth"})
  void theSeedDecidesTheInstance(String id) {
    Instance instance = generate(id, 7, "items", "30");
    assertEquals(instance, generate(id, 7, "items", "30"));
    assertNotEquals(
        instance.data().rows("items"), generate(id, 8, "items", "30").data().rows("items"));
    assertEquals(
        30,
        Orders.variant().formulate(instance).problem().items().stream()
            .mapToLong(ItemClass::count)
            .sum());
  }

  @Test
  void tripletsLeaveNoSlack() {
    for (Instance instance :
        List.of(
            generate("triplet", 1, "items", "30"),
            generate("caprara-toth", 1, "class", "10", "items", "30"))) {
      PatternProblem problem = Orders.variant().formulate(instance).problem();
      for (int d = 0; d < problem.dimensions(); d++) {
        assertEquals(10 * problem.binType(0).capacity()[d], volume(problem, d));
      }
    }
    assertThrows(InputException.class, () -> generate("triplet", 1, "items", "31"));
  }

  @Test
  void baldiClassesDifferInTheirRequiredItems() {
    List<Long> required = new ArrayList<>();
    for (String family : List.of("0", "1", "2", "3")) {
      List<Fields> items =
          generate("baldi", 1, "class", family, "required", "0.25").data().rows("items");
      required.add(items.stream().filter(item -> !item.flag("optional", false)).count());
    }
    assertEquals(List.of(100L, 0L, 0L, 25L), required);
  }
}
