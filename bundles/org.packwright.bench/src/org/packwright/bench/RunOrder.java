package org.packwright.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The order in which runs are made. The pipelines take turns on each instance, so that a change in
 * the machine's load hits them alike, and the turns rotate, so that each is first equally often.
 */
final class RunOrder {
  private RunOrder() {}

  static List<Trial> balanced(List<Trial> trials) {
    List<Trial> order = new ArrayList<>();
    int index = 0;
    for (List<Trial> block :
        trials.stream()
            .collect(
                Collectors.groupingBy(
                    Trial::block, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)))
            .values()) {
      // Every other cycle runs backwards, so that no pipeline always follows the same one.
      if (index / block.size() % 2 == 1) {
        Collections.reverse(block);
      }
      Collections.rotate(block, -index++);
      order.addAll(block);
    }
    return order;
  }
}
