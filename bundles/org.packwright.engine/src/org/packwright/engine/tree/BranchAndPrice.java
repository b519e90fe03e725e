package org.packwright.engine.tree;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Search;
import org.packwright.engine.state.RunClock;
import org.packwright.engine.state.RunState;
import org.packwright.engine.state.Stage;

/** The tree search: takes nodes until none is left, on as many threads as the run allows. */
final class BranchAndPrice {
  private final ThreadWorkers first;
  private final Stage stage;
  private final RunState run;
  private final PackingComponent owner;
  private final PatternProblem problem;
  private final OpenNodes tree;
  private final TreeEvents events;

  /**
   * Only the stage's own tree is watched, stepped and shared among threads; a component's side
   * search is not.
   */
  private final boolean main;

  BranchAndPrice(
      ThreadWorkers workers,
      PackingComponent owner,
      PatternProblem problem,
      long nodeLimit,
      boolean main) {
    this.owner = owner;
    this.problem = problem;
    this.main = main;
    first = workers;
    stage = workers.stage();
    run = stage.run();
    tree = new OpenNodes(nodeLimit);
    events = new TreeEvents(stage, main);
  }

  /** Returns a bound on the problem's packings, at most the cutoff. */
  long run() {
    TreeNode root =
        new TreeNode(
            new Search.OpenNode(events.nextId(), 0, stage.bound(), stage.bound()),
            problem,
            List.of(),
            List.of(),
            Optional.empty(),
            Optional.empty());
    events.created(root, -1);
    tree.add(first, List.of(root));
    if (main) {
      first.watch(tree);
    }
    int threads = main ? run.request().threads() : 1;
    List<CompletableFuture<Void>> others =
        IntStream.range(1, threads).mapToObj(this::startThread).toList();
    work(first, threads > 1);
    others.forEach(BranchAndPrice::join);
    tree.waitingNodes().stream()
        .filter(node -> Math.max(node.bound(), stage.bound()) >= stage.cutoff())
        .forEach(events::prunedUnsolved);
    return Math.min(tree.bound(), stage.cutoff());
  }

  private void work(ThreadWorkers workers, boolean shared) {
    try {
      if (!workers.equals(first)) {
        workers.constructWhile(tree::isAtRoot);
      }
      for (Optional<TreeNode> next = tree.take(workers);
          next.isPresent();
          next = tree.take(workers)) {
        TreeNode node = next.get();
        if (node.bound() >= stage.cutoff()) {
          tree.finish(node, OptionalLong.empty());
          events.prunedUnsolved(node);
          continue;
        }
        workers.upperBound = main ? Long.MAX_VALUE : workers.upperBound;
        new NodeProcessor(workers, tree, events, owner, node, shared).run();
        if (main) {
          run.countOpenNodes(tree.waitingCount());
          stage.proveBelowCutoff(tree.bound(), owner);
        }
        run.clock().reached(main ? RunClock.Step.NODE : RunClock.Step.ANY);
      }
    } catch (RuntimeException | Error e) {
      stage.abandon();
      throw e;
    }
  }

  private CompletableFuture<Void> startThread(int number) {
    return CompletableFuture.runAsync(
        () -> work(first.sibling(number), true),
        job ->
            Thread.ofPlatform()
                .daemon()
                .stackSize(256L << 20)
                .name("packwright-solver-" + number)
                .start(job));
  }

  private static void join(CompletableFuture<Void> workers) {
    Throwable failure =
        workers
            .handle((_, thrown) -> Optional.ofNullable(thrown))
            .join()
            .map(Throwable::getCause)
            .orElse(null);
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
  }
}
