package org.packwright.record;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.run.Event;

class TreeAnalysisTest {
  private static SearchTree tree(String... rootsChildren) {
    RunModel model = new RunModel();
    model.apply(new Event.NodeCreated(0, -1, 0, "", 0));
    model.apply(new Closing(0, Event.Outcome.BRANCHED, "", 1, 1, KeptDetail.NONE, 0.1, "pairs"));
    for (int k = 0; k < rootsChildren.length; k++) {
      String[] words = rootsChildren[k].split(": ");
      model.apply(new Event.NodeCreated(k + 1, 0, 0, words[0], 1));
      if (words.length > 1) {
        model.apply(
            new Closing(
                k + 1, Event.Outcome.valueOf(words[1]), "", 1.5, 2 + k, KeptDetail.NONE, 0.1, ""));
      }
    }
    return model.trees().getFirst();
  }

  private static List<Integer> find(SearchTree tree, String query) {
    return NodeQuery.find(tree, query).stream().map(TreeNode::id).toList();
  }

  @Test
  void anLpValueShowsWhyItsBoundIsHigher() {
    assertEquals("61.00002", Figures.beside(61.0000183, 62));
    assertEquals("353.3002", Figures.beside(353.30021, 353.4));
    assertEquals("61", Figures.beside(60.9999999, 61));
    assertEquals("19.4", Figures.beside(19.4, 20));
    assertEquals(BoundOrigin.ROUNDED, BoundOrigin.of(61.0000183, 60, 62));
    assertEquals(BoundOrigin.INHERITED, BoundOrigin.of(61, 62, 62));
    assertEquals(BoundOrigin.LIFTED, BoundOrigin.of(61, 60, 62));
    assertEquals(BoundOrigin.LP, BoundOrigin.of(61, 60, 61));
  }

  @Test
  void siblingsWithALongCommonStartStayDistinct() {
    String start = "bins of the second size of crate in stock ";
    SearchTree tree = tree(start + "≤ 3", start + "≥ 4");
    assertEquals(
        List.of("", "… ≤ 3", "… ≥ 4"),
        tree.nodes().stream().map(TreeNode::distinctDecision).toList());
    assertTrue(TreeSvg.of(new TreeLayout(tree, new BitSet())).contains(">… ≥ 4<"));
  }

  @Test
  void nodesAreFoundByIdFigureAndWord() {
    SearchTree tree = tree("a with b: PRUNED", "a apart from b: INTEGRAL");
    assertEquals(List.of(2), find(tree, "#2"));
    assertEquals(List.of(1, 2), find(tree, "depth>0"));
    assertEquals(List.of(1), find(tree, "Depth = 1, bound <= 2"));
    assertEquals(List.of(0), find(tree, "pairs"));
    assertEquals(List.of(2), find(tree, "apart, integral"));
    assertEquals(List.of(), find(tree, " , "));
  }

  @Test
  void treesPartWhereTheSameNodeIsTreatedDifferently() {
    SearchTree one = tree("left: PRUNED", "right: PRUNED");
    assertEquals(Optional.empty(), TreeDivergence.between(one, tree("right: PRUNED", "left")));
    assertEquals(0, TreeDivergence.between(one, tree("up", "down")).orElseThrow().first().id());
    TreeDivergence point =
        TreeDivergence.between(one, tree("right: INTEGRAL", "left: PRUNED")).orElseThrow();
    assertEquals(List.of(2, 1), List.of(point.first().id(), point.second().id()));
  }

  @Test
  void aSwapBetweenNodesMarksTheNextOne() {
    Recorder recorder = Runs.begin(new Recorder());
    Runs.solve(recorder, 0, Event.Outcome.BRANCHED);
    recorder.on(new Event.NodeCreated(1, 0, 0, "left", 2));
    recorder.on(new Event.Swapped(1, Pipeline.named("mine").use(Kind.PRICER, "labelling")));
    Runs.solve(recorder, 1, Event.Outcome.PRUNED);
    assertEquals(
        List.of("", "pricer greedy → labelling"),
        RunModel.of(recorder.events(0)).trees().getFirst().nodes().stream()
            .map(TreeNode::swap)
            .toList());
  }
}
