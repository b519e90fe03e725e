package org.packwright.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Search;

/** The search {@code depth-first}. */
@Component
public final class DepthFirstSearch implements Search {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "depth-first",
          "Goes on with the most promising child of the last node. It finds packings early and keeps few nodes open.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    Deque<OpenNode> stack = new ArrayDeque<>();
    return new Worker() {
      @Override
      public void add(List<OpenNode> siblings) {
        siblings.reversed().forEach(stack::push);
      }

      @Override
      public Optional<OpenNode> next() {
        return Optional.ofNullable(stack.poll());
      }
    };
  }
}
