package org.packwright.ui.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.text.MutableAttributeSet;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.parser.ParserDelegator;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.packwright.ui.widgets.Note;

/**
 * Takes a page's headings, paragraphs, tables and inline SVG. It runs no script and follows no
 * link.
 */
final class ReportParser extends HTMLEditorKit.ParserCallback {
  private static final Pattern PICTURE = Pattern.compile("<svg\\b.*?</svg>", Pattern.DOTALL);
  private static final Pattern UNSHOWN =
      Pattern.compile("<(style|script|title)\\b.*?</\\1>", Pattern.DOTALL);
  private static final int MOST_PICTURES = 40;

  private final List<Block> blocks = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private List<List<String>> rows = new ArrayList<>();

  private ReportParser() {}

  static List<Block> parse(String html) throws IOException {
    ReportParser parser = new ReportParser();
    Matcher picture = PICTURE.matcher(html);
    int done = 0;
    for (int count = 0; picture.find(); count++) {
      parser.addMarkup(html.substring(done, picture.start()));
      if (count <= MOST_PICTURES) {
        parser.blocks.add(
            count < MOST_PICTURES
                ? render(picture.group())
                : new Block.Paragraph("A browser shows the further pictures.", Note.Tone.MUTED));
      }
      done = picture.end();
    }
    parser.addMarkup(html.substring(done));
    return parser.blocks;
  }

  private void addMarkup(String html) throws IOException {
    // The JDK's parser knows HTML 3.2 only.
    String old =
        UNSHOWN
            .matcher(html)
            .replaceAll("")
            .replace("figcaption", "p")
            .replaceAll("</?(thead|tbody|tfoot)\\b[^>]*>", "");
    new ParserDelegator().parse(new StringReader(old), this, true);
    paragraph(Note.Tone.PLAIN);
  }

  private static Block render(String svg) {
    String document =
        svg.contains("xmlns=")
            ? svg
            : svg.replaceFirst("<svg", "<svg xmlns=\"http://www.w3.org/2000/svg\"");
    try {
      return new Block.Picture(
          new ImageData(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8))));
    } catch (SWTException | IllegalArgumentException | LinkageError e) {
      return new Block.Paragraph("This picture needs a browser.", Note.Tone.MUTED);
    }
  }

  @Override
  public void handleText(char[] data, int position) {
    text.append(data);
  }

  @Override
  public void handleStartTag(HTML.Tag tag, MutableAttributeSet attributes, int position) {
    if (tag == HTML.Tag.TABLE) {
      paragraph(Note.Tone.PLAIN);
      rows = new ArrayList<>();
    } else if (tag == HTML.Tag.TR) {
      rows.add(new ArrayList<>());
    }
  }

  @Override
  public void handleEndTag(HTML.Tag tag, int position) {
    if ((tag == HTML.Tag.TD || tag == HTML.Tag.TH) && !rows.isEmpty()) {
      rows.getLast().add(text.toString().strip());
      text.setLength(0);
    } else if (tag == HTML.Tag.TABLE && !rows.isEmpty()) {
      blocks.add(new Block.Grid(rows));
    } else if (tag.breaksFlow()) {
      paragraph(
          tag == HTML.Tag.H1
              ? Note.Tone.TITLE
              : tag == HTML.Tag.H2 || tag == HTML.Tag.H3 || tag == HTML.Tag.CAPTION
                  ? Note.Tone.STRONG
                  : Note.Tone.PLAIN);
    }
  }

  private void paragraph(Note.Tone tone) {
    if (!text.toString().isBlank()) {
      blocks.add(new Block.Paragraph(text.toString().strip(), tone));
    }
    text.setLength(0);
  }
}
