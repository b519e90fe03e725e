package org.packwright.engine.tree;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Requirement;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Search;
import org.packwright.engine.compose.ChosenComponent;
import org.packwright.engine.master.WorkerHandle;

/**
 * The open nodes of a search and the bound that they leave, shared by its threads. The search
 * component only suggests their order.
 */
final class OpenNodes {
  private final Map<Integer, TreeNode> waiting = new LinkedHashMap<>();
  private final Map<Integer, TreeNode> inWork = new HashMap<>();

  /** How many waiting, running and unresolved nodes have each bound. */
  private final TreeMap<Long, Integer> bounds = new TreeMap<>();

  private final long nodeLimit;
  private long taken;
  private @Nullable ChosenComponent search;
  private Search.@Nullable Worker order;

  OpenNodes(long nodeLimit) {
    this.nodeLimit = nodeLimit;
  }

  synchronized void add(ThreadWorkers workers, List<TreeNode> siblings) {
    Search.Worker worker = orderOf(workers);
    for (TreeNode node : siblings) {
      waiting.put(node.id(), node);
      bounds.merge(node.bound(), 1, Integer::sum);
    }
    workers
        .search()
        .tell(_ -> worker.add(siblings.stream().map(TreeNode::open).toList(), workers.upperBound));
    notifyAll();
  }

  /** The next node; it waits for other threads' nodes, which may have children. */
  synchronized Optional<TreeNode> take(ThreadWorkers workers) {
    while (taken < nodeLimit && !workers.stage().shouldStop()) {
      Search.Worker worker = orderOf(workers);
      Optional<Search.OpenNode> next = workers.search().ask(_ -> worker.next());
      if (next.isPresent()) {
        TreeNode node = waiting.remove(next.get().id());
        if (node == null) {
          throw workers.search().fault("chose node " + next.get().id() + ", which is not open");
        }
        inWork.put(node.id(), node);
        taken++;
        return Optional.of(node);
      }
      if (inWork.isEmpty() || !awaitChange()) {
        break;
      }
    }
    return Optional.empty();
  }

  private boolean awaitChange() {
    try {
      wait(20);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Ends work on a node; what it leaves unsettled keeps the given bound for good. */
  synchronized void finish(TreeNode node, OptionalLong unsettled) {
    inWork.remove(node.id());
    bounds.computeIfPresent(node.bound(), (_, count) -> count == 1 ? null : count - 1);
    unsettled.ifPresent(bound -> bounds.merge(bound, 1, Integer::sum));
    notifyAll();
  }

  /** A bound on the packings below the cutoff. */
  synchronized long bound() {
    return bounds.isEmpty() ? Long.MAX_VALUE : bounds.firstKey();
  }

  /** Whether the root is neither split nor finished. */
  synchronized boolean isAtRoot() {
    return taken <= 1 && waiting.size() + inWork.size() == 1 && taken == inWork.size();
  }

  synchronized int waitingCount() {
    return waiting.size();
  }

  synchronized List<TreeNode> waitingNodes() {
    return List.copyOf(waiting.values());
  }

  /** Notes the cuts of a node in work, which a swap must respect too. */
  synchronized void impose(TreeNode node, List<Row> cuts) {
    inWork.computeIfPresent(
        node.id(),
        (_, old) ->
            new TreeNode(
                old.open(),
                old.parentProblem(),
                old.decisions(),
                Stream.concat(old.cuts().stream(), cuts.stream()).toList(),
                old.start(),
                old.origin()));
  }

  /** What the open nodes require of any pricer. */
  synchronized Set<Class<? extends Requirement>> requirements() {
    Set<Class<? extends Requirement>> types = new LinkedHashSet<>();
    Stream.concat(waiting.values().stream(), inWork.values().stream())
        .forEach(node -> {
          types.addAll(node.parentProblem().requirements());
          Stream.concat(node.decisions().stream(), node.cuts().stream())
              .forEach(decision -> ImposedRequirements.typeOf(decision).ifPresent(types::add));
        });
    return types;
  }

  /** The search's worker; after a swap a new one gets all waiting nodes. */
  private Search.Worker orderOf(ThreadWorkers workers) {
    WorkerHandle<Search> handle = workers.search();
    if (order == null || !handle.chosen().equals(search)) {
      Search.Worker worker =
          handle.ask(service -> service.start(new ComponentContext(workers, handle.chosen())));
      handle.tell(_ -> waiting.values().forEach(node -> worker.add(List.of(node.open()))));
      search = handle.chosen();
      order = worker;
    }
    return order;
  }
}
