package org.packwright.record;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.packwright.api.run.Event;

class RecorderTest {
  @Test
  void theDeepestMastersGoFirstAndSaySo() {
    Recorder recorder = Runs.begin(new Recorder(20_000));
    for (int node = 0; node < 200; node++) {
      recorder.setStepping(node == 150);
      Runs.solve(recorder, node, Event.Outcome.BRANCHED);
      recorder.on(new Event.NodeCreated(node + 1, node, 0, "down", 2));
    }
    List<TreeNode> nodes = RunModel.of(recorder.events(0)).trees().getFirst().nodes();
    long kept = nodes.stream().filter(node -> node.detail().get().isPresent()).count();
    assertTrue(kept > 10 && kept < 40, kept + " kept");
    assertTrue(nodes.get(0).detail().get().isPresent() && nodes.get(10).detail().get().isPresent());
    assertTrue(nodes.get(100).detail().dropped());
    assertTrue(nodes.get(150).detail().get().isPresent());
    assertTrue(nodes.get(150).rounds().getFirst().detail().get().isPresent());
  }

  @Test
  void aReplayStepsForwardAndSeeksBack() {
    Replay replay = new Replay(Runs.small().events(0));
    assertTrue(replay.model().result().isPresent());
    replay.seek(0);
    assertEquals("three", replay.model().instance().name());
    replay.stepRound();
    assertEquals(NodeState.SOLVING, replay.model().current().orElseThrow().state());
    replay.stepNode();
    assertEquals(NodeState.BRANCHED, replay.model().current().orElseThrow().state());
    assertTrue(replay.model().packing().isEmpty());
    replay.stepNode();
    assertEquals(2, replay.model().best(0).last());
    assertEquals("{1}", replay.model().trees().getFirst().closedSubtrees().toString());
  }
}
