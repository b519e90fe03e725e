package org.packwright.record;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.api.component.Kind;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Event;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.run.Result;
import org.packwright.io.Json;

class RecordFileTest {
  @TempDir Path folder;

  private String saved() throws IOException {
    Runs.small().save(folder.resolve("run"));
    return Files.readString(folder.resolve("run"));
  }

  private String refusal(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("bad"), content);
    return assertThrows(InputException.class, () -> RecordFile.read(file)).getMessage();
  }

  @Test
  void aSavedRunReadsBackWhole() throws IOException {
    String text = saved();
    List<Event> events = RecordFile.read(folder.resolve("run"));
    RunModel model = RunModel.of(events);
    TreeNode root = model.node(0).orElseThrow();
    NodeDetail detail = root.detail().get().orElseThrow();
    assertEquals(Runs.AWKWARD, detail.items().getFirst().name());
    assertEquals(0.5, detail.items().getFirst().dual());
    assertEquals(Runs.detail().columns(), detail.columns());
    assertEquals(Runs.detail().rows(), detail.rows());
    assertEquals(Double.NEGATIVE_INFINITY, root.rounds().getFirst().lagrangianBound());
    assertEquals(List.of(0, 1), root.tree().bestPath().stream().map(TreeNode::id).toList());
    assertEquals(List.of("labelling"), model.pipeline().ids(Kind.PRICER));
    assertFalse(model.node(2).orElseThrow().detail().dropped());
    RecordFile.write(folder.resolve("again"), events);
    assertEquals(text, Files.readString(folder.resolve("again")));
  }

  @Test
  void aRecordOfFormatOneStillOpens() {
    Path file =
        Path.of(
            System.getProperty("packwright.checkout"),
            "bundles/org.packwright.record/test/format-1.pwrun");
    RunModel model = RunModel.of(RecordFile.read(file));
    assertEquals(Result.Status.OPTIMAL, model.result().orElseThrow().status());
    assertEquals(
        List.of(NodeState.BRANCHED, NodeState.INTEGRAL, NodeState.PRUNED),
        model.trees().getFirst().nodes().stream().map(TreeNode::state).toList());
    assertEquals(
        Runs.detail().columns(),
        model.node(1).orElseThrow().detail().get().orElseThrow().columns());
  }

  /** The file was written by release 1.0, with cuts and two branching rules. */
  @Test
  void aRecordOfTheFirstReleaseOpensWhole() throws IOException {
    Path file =
        Path.of(
            System.getProperty("packwright.checkout"),
            "bundles/org.packwright.record/test/release-1.0.pwrun");
    List<Event> events = RecordFile.read(file);
    RecordFile.write(folder.resolve("again"), events);
    List<Fields> stored = Json.parseAll(Files.readString(file));
    List<Fields> again = Json.parseAll(Files.readString(folder.resolve("again")));
    assertEquals(stored.size(), again.size());
    for (int line = 0; line < stored.size(); line++) {
      assertKeeps(stored.get(line), again.get(line));
    }
    assertEquals(
        "bin-count", RunModel.of(events).node(0).orElseThrow().closing().orElseThrow().rule());
  }

  private static void assertKeeps(Fields stored, Fields again) {
    for (String key : stored.keys()) {
      if (stored.get(key) instanceof Fields inner) {
        assertKeeps(inner, again.object(key));
      } else {
        assertEquals(stored.get(key), again.get(key), key);
      }
    }
  }

  @Test
  void aRecordSavedByAnEditorReadsAlike() throws IOException {
    String text = saved();
    int count = RecordFile.read(folder.resolve("run")).size();
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + text.replace("\n", "\r\n") + "\r\n").getBytes(StandardCharsets.UTF_8),
            text.getBytes(StandardCharsets.UTF_16))) {
      assertEquals(count, RecordFile.read(Files.write(folder.resolve("edited"), bytes)).size());
    }
  }

  @Test
  void faultsAreNamed() throws IOException {
    String text = saved();
    assertTrue(
        refusal(text.replace("record/1", "record/2"))
            .contains("this release reads packwright-record/1"));
    assertTrue(
        refusal(text.substring(0, text.stripTrailing().lastIndexOf('\n'))).contains("cut short"));
    assertTrue(
        refusal(text.replace("\"branched\"", "\"odd\""))
            .matches("bad, line \\d+: unknown outcome \"odd\""));
    assertEquals("bad: this is not a run record", refusal(""));
  }

  @Test
  void aDamagedRecordOpensOrGetsAMessage() throws IOException {
    String text = saved();
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder damaged = new StringBuilder(text);
      damaged.setCharAt(random.nextInt(text.length()), "-9.\"{],x\n".charAt(random.nextInt(9)));
      try {
        RunModel model =
            RunModel.of(RecordFile.read(Files.writeString(folder.resolve("damaged"), damaged)));
        model.trees().forEach(tree -> TreeSvg.of(new TreeLayout(tree, new BitSet())));
      } catch (InputException e) {
        refused++;
      }
    }
    assertTrue(refused > 150 && refused < 300, refused + " refused");
  }
}
