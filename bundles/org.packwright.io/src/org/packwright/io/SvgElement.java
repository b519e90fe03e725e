package org.packwright.io;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An element of an SVG picture under construction. Whatever text it is given stays text. */
public final class SvgElement {
  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<SvgElement> children = new ArrayList<>();
  private String content = "";

  /** An element without attributes, such as a group {@code g}. */
  public SvgElement(String name) {
    this.name = name;
  }

  /** The root of a picture on white. */
  public static SvgElement picture(double width, double height, double fontSize) {
    SvgElement svg =
        new SvgElement("svg")
            .set("xmlns", "http://www.w3.org/2000/svg")
            .set("width", width)
            .set("height", height)
            .set("viewBox", words(0, 0, width, height))
            .set("font-family", "sans-serif")
            .set("font-size", fontSize);
    svg.rectangle(0, 0, width, height).set("fill", "#ffffff");
    return svg;
  }

  /** Commands and coordinates, joined by spaces; the numbers to a hundredth of a pixel. */
  public static String words(Object... values) {
    List<String> words = new ArrayList<>();
    for (Object value : values) {
      words.add(
          value instanceof Double number && Double.isFinite(number)
              ? BigDecimal.valueOf(Math.round(number * 100), 2).stripTrailingZeros().toPlainString()
              : value.toString());
    }
    return String.join(" ", words);
  }

  /** Sets an attribute, and returns this element. */
  public SvgElement set(String attribute, Object value) {
    attributes.put(attribute, words(value));
    return this;
  }

  /** Adds a child, and returns that. */
  public SvgElement add(SvgElement child) {
    children.add(child);
    return child;
  }

  /** Adds a rectangle, and returns that. */
  public SvgElement rectangle(double x, double y, double width, double height) {
    return add(new SvgElement("rect"))
        .set("x", x)
        .set("y", y)
        .set("width", width)
        .set("height", height);
  }

  /** Adds a path of these {@link #words}, and returns that. */
  public SvgElement path(Object... commands) {
    return add(new SvgElement("path")).set("d", words(commands));
  }

  /** Adds a text on a baseline, and returns that. */
  public SvgElement text(double x, double y, String text) {
    SvgElement element = add(new SvgElement("text")).set("x", x).set("y", y);
    element.content = text;
    return element;
  }

  /** Gives this element a tooltip, unless the text is empty, and returns this element. */
  public SvgElement tooltip(String text) {
    if (!text.isEmpty()) {
      add(new SvgElement("title")).content = text;
    }
    return this;
  }

  /** The markup, for a file of its own or for use inside HTML. */
  public String toXml() {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      write(xml);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to memory cannot fail", e);
    }
    return text.toString();
  }

  private void write(XMLStreamWriter xml) throws XMLStreamException {
    boolean empty = content.isEmpty() && children.isEmpty();
    if (empty) {
      xml.writeEmptyElement(name);
    } else {
      xml.writeStartElement(name);
    }
    for (var attribute : attributes.entrySet()) {
      xml.writeAttribute(attribute.getKey(), Markup.legible(attribute.getValue()));
    }
    if (!empty) {
      xml.writeCharacters(Markup.legible(content));
      for (SvgElement child : children) {
        child.write(xml);
      }
      xml.writeEndElement();
    }
    xml.writeCharacters("\n");
  }
}
