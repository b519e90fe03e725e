package org.packwright.tests.plugins;

import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;

/** Instances for the tests of plug-ins. */
final class Orders {
  private Orders() {}

  /** Items of about a third of a bin: without heuristics, the tree has several levels. */
  static Instance branching() {
    List<Fields> items =
        IntStream.range(0, 25)
            .mapToObj(i -> Fields.of("id", "i" + i, "size", 230 + i * i * 37 % 211))
            .toList();
    return new Instance(
        "thirds",
        Fields.of("bins", List.of(Fields.of("id", "bin", "capacity", 1000)), "items", items));
  }

  /** Branch-and-price with nothing but the given heuristics to find packings early. */
  static Pipeline bare(String... heuristics) {
    return Pipeline.DEFAULT
        .use(Kind.SOLVER, "branch-and-price")
        .use(Kind.BOUND)
        .use(Kind.CUTS)
        .use(Kind.REDUCTION)
        .use(Kind.SELECTION)
        .use(Kind.BRANCHING, "ryan-foster")
        .use(Kind.HEURISTIC, heuristics);
  }
}
