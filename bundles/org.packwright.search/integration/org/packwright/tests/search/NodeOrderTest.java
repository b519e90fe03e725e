package org.packwright.tests.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Settings;
import org.packwright.api.solve.Search;
import org.packwright.tests.Harness;
import org.packwright.tests.RandomProblems;

class NodeOrderTest {
  /**
   * The ids in the order taken, where the root has children 1 and 2, and the first taken of them 3
   * and 4.
   */
  private static List<Integer> order(String id, Settings settings) {
    Search.Worker search =
        Harness.component(Search.class, id)
            .start(new Harness(RandomProblems.classic(10, 5), settings));
    search.add(List.of(new Search.OpenNode(1, 1, 7, 6.9), new Search.OpenNode(2, 1, 6, 5.5)));
    List<Integer> taken = new ArrayList<>(List.of(search.next().orElseThrow().id()));
    search.add(List.of(new Search.OpenNode(3, 2, 8, 7.5), new Search.OpenNode(4, 2, 7, 6.5)));
    for (Optional<Search.OpenNode> next = search.next(); next.isPresent(); next = search.next()) {
      taken.add(next.get().id());
    }
    return taken;
  }

  @Test
  void depthFirstFinishesASubtreeBeforeItsSibling() {
    assertEquals(List.of(1, 3, 4, 2), order("depth-first", Settings.DEFAULTS));
  }

  @Test
  void bestBoundTakesTheLowestBoundAndOfEqualsTheDeepest() {
    assertEquals(List.of(2, 4, 1, 3), order("best-bound", Settings.DEFAULTS));
  }

  @Test
  void aBeamByGapSolvesBothChildrenOfTheNodeWithTheClosestBounds() {
    Search.Worker search =
        Harness.component(Search.class, "beam")
            .start(
                new Harness(
                    RandomProblems.classic(10, 5),
                    Settings.DEFAULTS.with("width", "1").with("ranking", "gap")));
    search.add(List.of(new Search.OpenNode(1, 2, 5, 5), new Search.OpenNode(2, 2, 5, 5)), 9);
    search.add(List.of(new Search.OpenNode(3, 2, 7, 7), new Search.OpenNode(4, 2, 7, 7)), 10);
    search.add(List.of(new Search.OpenNode(5, 2, 4, 4), new Search.OpenNode(6, 2, 4, 4)));
    assertEquals(
        List.of(3, 4),
        Stream.generate(search::next)
            .takeWhile(Optional::isPresent)
            .map(next -> next.orElseThrow().id())
            .toList());
  }

  @Test
  void aBeamKeepsOnlyTheBestOfEachLevel() {
    assertEquals(List.of(2, 4), order("beam", Settings.DEFAULTS.with("width", "1")));
  }
}
