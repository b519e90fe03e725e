package org.packwright.record;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.packwright.api.run.Event;
import org.packwright.api.run.NodeDetail;

/**
 * Kept events as the API's own types, for those who know only the API. A round whose master was
 * dropped gives one without rows.
 */
public final class PublishedEvents {
  private static final NodeDetail NO_MASTER =
      new NodeDetail(List.of(), List.of(), List.of(), 0, List.of());

  private PublishedEvents() {}

  /** The first so many events of a run, translated as they are read. */
  public static List<Event> ofRun(List<Event> kept, int count) {
    return new AbstractList<>() {
      @Override
      public Event get(int index) {
        return of(kept.get(Objects.checkIndex(index, count)));
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  /** A node's creation, its rounds, its cuts and reductions, and its pending master or its end. */
  public static List<Event> ofNode(TreeNode node) {
    return Stream.<Stream<? extends Event>>of(
            Stream.of(node.creation()),
            node.rounds().stream(),
            node.tightenings().stream(),
            node.pending().stream(),
            node.closing().stream())
        .flatMap(events -> events.map(PublishedEvents::of))
        .toList();
  }

  private static Event of(Event kept) {
    return switch (kept) {
      case Round e ->
          new Event.PricingRound(
              e.node(),
              e.lpValue(),
              e.lagrangianBound(),
              e.pricer(),
              e.reducedCost(),
              e.columnsAdded(),
              () -> e.detail().get().orElse(NO_MASTER));
      case PendingMaster e ->
          new Event.MasterSolved(e.node(), e.lpValue(), () -> e.detail().get().orElse(NO_MASTER));
      case Closing e ->
          new Event.NodeFinished(
              e.node(), e.outcome(), e.reason(), e.lpValue(), e.bound(), e.detail()::get);
      default -> kept;
    };
  }
}
