package org.packwright.api.solve;

import java.util.List;
import org.packwright.api.model.Decision;

/**
 * One way to split a node. Every packing of the node lies in some child, and each child either
 * excludes the node's LP solution or has fewer items to pack.
 *
 * @param key names the branching across nodes, so that its history can be kept
 * @param children each child's decisions, the most promising child first
 */
public record Branching(String key, List<List<Decision>> children) {
  /** Copies the children. */
  public Branching {
    children = children.stream().map(List::copyOf).toList();
  }

  /** Two children with one decision each. */
  public static Branching of(String key, Decision first, Decision second) {
    return new Branching(key, List.of(List.of(first), List.of(second)));
  }
}
