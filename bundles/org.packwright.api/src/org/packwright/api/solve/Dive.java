package org.packwright.api.solve;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.packwright.api.model.Column;
import org.packwright.api.model.Fix;

/**
 * A dive: fixes columns of an LP solution and solves the LP of the rest, again and again, as long
 * as a better packing seems possible. With discrepancies it is the limited discrepancy search of
 * Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa (2019). A heuristic supplies the choice of columns.
 *
 * @since 1.1
 */
public final class Dive {
  /** What to fix. */
  public interface Strategy {
    /**
     * The ways on from a node, the best first; none ends the dive. It offers the packings that it
     * sees.
     *
     * @param tabu the last column of each way that was passed over here or above
     */
    List<List<Fix>> steps(Node node, Set<Column> tabu);

    /** Solves the LP after a step. */
    default Node probe(Node node, List<Fix> step) {
      return node.probe(step, Node.Effort.FULL);
    }

    /** Whether the heuristic can afford more. */
    default boolean goesOn() {
      return true;
    }
  }

  /**
   * How much a dive backtracks.
   *
   * @param retries how often at each node it takes the next way because one fails at once
   * @param discrepancies how often on a path it takes the next way after a whole dive has failed
   * @param depth the steps within which it may do that
   */
  public record Backtracking(int retries, int discrepancies, int depth) {
    /** A single path. */
    public static final Backtracking NONE = new Backtracking(0, 0, 0);
  }

  private final Context context;
  private final Strategy strategy;
  private final Backtracking backtracking;
  private long probes;

  /** Takes the context whose cutoff it tries to beat. */
  public Dive(Context context, Strategy strategy, Backtracking backtracking) {
    this.context = context;
    this.strategy = strategy;
    this.backtracking = backtracking;
  }

  /**
   * Dives from a node, and returns the last node of the first path that still promised a better
   * packing.
   */
  public Node from(Node node) {
    return descend(node, 0, Set.of());
  }

  /** The steps taken in all dives so far. */
  public long probes() {
    return probes;
  }

  /** Whether a node's LP leaves room for a better packing, and there is time to look for it. */
  public boolean isPromising(Node node) {
    return node.feasible()
        && node.bound() < context.cutoff()
        && node.value() < context.cutoff() - 1 + 100 * Node.TOLERANCE
        && strategy.goesOn()
        && !context.shouldStop();
  }

  private Node descend(Node node, int depth, Set<Column> inheritedTabu) {
    Set<Column> tabu = new HashSet<>(inheritedTabu);
    Node reached = node;
    int retries = backtracking.retries;
    for (List<Fix> step :
        isPromising(node) ? strategy.steps(node, inheritedTabu) : List.<List<Fix>>of()) {
      if (!isPromising(node)) {
        break;
      }
      probes++;
      Node child = strategy.probe(node, step);
      if (isPromising(child)) {
        Node last = descend(child, depth + 1, tabu);
        reached = reached.equals(node) ? last : reached;
      } else if (retries-- > 0) {
        continue;
      }
      if (depth >= backtracking.depth || tabu.size() >= backtracking.discrepancies) {
        break;
      }
      tabu.add(step.getLast().column());
    }
    return reached;
  }
}
