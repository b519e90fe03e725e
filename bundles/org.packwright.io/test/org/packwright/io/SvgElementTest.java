package org.packwright.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class SvgElementTest {
  @Test
  void anyTextComesBackAsTextAndNumbersAreShort() throws Exception {
    String name = "</text><b a=\"'\">&amp; ]]> \uD83D\uDCE6";
    SvgElement svg = SvgElement.picture(1e7, 10, 12);
    svg.text(1.0 / 3, -0.001, name + "\0\uD800").set("class", name);

    Document parsed =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.toXml().getBytes(StandardCharsets.UTF_8)));

    Element text =
        (Element) parsed.getElementsByTagNameNS("http://www.w3.org/2000/svg", "text").item(0);
    assertEquals(name + "  ", text.getTextContent());
    assertEquals(name, text.getAttribute("class"));
    assertEquals("0.33 0", text.getAttribute("x") + " " + text.getAttribute("y"));
    assertEquals("0 0 10000000 10", parsed.getDocumentElement().getAttribute("viewBox"));
  }
}
