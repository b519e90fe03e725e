package org.packwright.launcher;

import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/**
 * The JDK's XML parser, made once while the framework starts. Declarative Services would search for
 * a factory and build a parser for each component, and that takes longer than the parsing.
 */
public final class ReusingParserFactory extends SAXParserFactory {
  private static final String PROPERTY = SAXParserFactory.class.getName();
  private static final ThreadLocal<@Nullable SAXParser> PARSER = new ThreadLocal<>();

  /** Makes this the factory of the JVM, until the returned action is run. */
  static Runnable install() {
    if (System.getProperties().putIfAbsent(PROPERTY, ReusingParserFactory.class.getName())
        != null) {
      return () -> {};
    }
    return () -> System.clearProperty(PROPERTY);
  }

  @Override
  public SAXParser newSAXParser() throws ParserConfigurationException, SAXException {
    SAXParser parser = PARSER.get();
    if (parser == null) {
      parser = newDefaultNSInstance().newSAXParser();
      PARSER.set(parser);
    }
    return parser;
  }

  @Override
  public void setFeature(String name, boolean value) {
    throw new UnsupportedOperationException(name);
  }

  @Override
  public boolean getFeature(String name) {
    throw new UnsupportedOperationException(name);
  }
}
