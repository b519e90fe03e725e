package org.packwright.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Search;

/** The search {@code beam}. */
@Component
public final class BeamSearch implements Search {
  private static final Parameter<Integer> WIDTH =
      Parameter.integer("width", 4, 1, 100_000, "How many nodes of a level are solved.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "beam",
              "Goes level by level and solves only the nodes with the lowest LP estimates. The others stay open, so the result is proven only if their bounds allow.")
          .citing("Baldi, Crainic, Perboli and Tadei (2014)")
          .with(WIDTH);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    int width = context.settings().get(WIDTH);
    Deque<OpenNode> level = new ArrayDeque<>();
    List<OpenNode> nextLevel = new ArrayList<>();
    return new Worker() {
      @Override
      public void add(List<OpenNode> siblings) {
        nextLevel.addAll(siblings);
      }

      @Override
      public Optional<OpenNode> next() {
        if (level.isEmpty()) {
          nextLevel.stream()
              .sorted(Comparator.comparingDouble(OpenNode::estimate).thenComparingInt(OpenNode::id))
              .limit(width)
              .forEach(level::add);
          nextLevel.clear();
        }
        return Optional.ofNullable(level.poll());
      }
    };
  }
}
