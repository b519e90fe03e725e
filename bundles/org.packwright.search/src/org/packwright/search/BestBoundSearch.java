package org.packwright.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Search;

/** The search {@code best-bound}. */
@Component
public final class BestBoundSearch implements Search {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "best-bound",
          "Takes the node with the lowest bound, the deepest among equals. It raises the bound soonest, and keeps many nodes open.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    Queue<OpenNode> queue =
        new PriorityQueue<>(
            Comparator.comparingLong(OpenNode::bound)
                .thenComparingInt(node -> -node.depth())
                .thenComparingInt(OpenNode::id));
    return new Worker() {
      @Override
      public void add(List<OpenNode> siblings) {
        queue.addAll(siblings);
      }

      @Override
      public Optional<OpenNode> next() {
        return Optional.ofNullable(queue.poll());
      }
    };
  }
}
