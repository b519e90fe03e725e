package org.packwright.record;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class TreeExportTest {
  private final SearchTree tree = RunModel.of(Runs.small().events(0)).trees().getFirst();

  @Test
  void svgKeepsNamesAsText() throws Exception {
    byte[] svg = TreeSvg.of(new TreeLayout(tree, new BitSet())).getBytes(StandardCharsets.UTF_8);
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertEquals(0, document.getElementsByTagName("b").getLength());
    assertEquals(3, document.getElementsByTagName("g").getLength());
    assertTrue(document.getDocumentElement().getTextContent().contains("<b>\"a\" & \\N"));
  }

  @Test
  void dotKeepsNamesAsText() {
    assertTrue(
        TreeText.dot(tree)
            .contains("n0 -> n1 [label=\"<b>\\\"a\\\" &amp; \\\\N \\nb\", penwidth=3];"));
  }

  @Test
  void vbcHasTwoLinesANode() {
    List<String> lines = TreeText.vbc(tree).lines().filter(line -> !line.startsWith("#")).toList();
    assertEquals(6, lines.size());
    assertEquals("00:00:00.01 N 1 2 14", lines.get(2));
    assertFalse(lines.get(3).contains("\\N"));
  }
}
