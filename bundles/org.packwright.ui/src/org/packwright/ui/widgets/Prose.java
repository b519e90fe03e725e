package org.packwright.ui.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** Read-only, wrapping text with headings and emphasis. */
public final class Prose {
  private static final Pattern INLINE =
      Pattern.compile("\\*\\*(.+?)\\*\\*|`(.+?)`|\\[([^]]+)]\\(([^)]+)\\)|\\*(\\w[^*]*)\\*");
  private static final Pattern LIST_ITEM = Pattern.compile("(\\d+\\.|-) .*");
  private static final int PARAGRAPH_GAP = 7;

  private final StyledText text;
  private Runnable render = () -> {};
  private int headingEnd;
  private boolean inList;

  /** Text that fills its parent and scrolls. */
  public Prose(Composite parent) {
    this(parent, SWT.V_SCROLL);
    Ui.giveRoom(Ui.fill(text));
    text.setAlwaysShowScrollBars(false);
    text.setRightMargin(12);
  }

  private Prose(Composite parent, int style) {
    text = new StyledText(parent, style | SWT.WRAP | SWT.READ_ONLY);
    text.setCaret(null);
    text.setLineSpacing(2);
    Theme.follow(text, _ -> render.run());
  }

  /** Adds Markdown to a scrolling page, as high as it needs to be. */
  public static void passage(Composite page, String markdown) {
    Prose prose = new Prose(page, SWT.NO_FOCUS);
    Ui.wide(prose.text).setEnabled(false);
    prose.showMarkdown(markdown);
  }

  public StyledText control() {
    return text;
  }

  /** Reports the target of each link that is clicked. */
  public void onLink(Consumer<String> action) {
    text.addListener(
        SWT.MouseUp,
        event -> {
          int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
          StyleRange range =
              offset < 0 || offset >= text.getCharCount()
                  ? null
                  : text.getStyleRangeAtOffset(offset);
          if (range != null && range.data instanceof String target) {
            action.accept(target);
          }
        });
  }

  /** Shows paragraphs, and scrolls to the last few, which are new and stand out. */
  public void showLatest(List<String> paragraphs, int fresh) {
    render = () -> showLatest(paragraphs, fresh);
    String all = String.join("\n", paragraphs);
    text.setText(all);
    int start = String.join("\n", paragraphs.subList(0, paragraphs.size() - fresh)).length();
    IntStream.range(1, text.getLineCount())
        .forEach(line -> text.setLineVerticalIndent(line, PARAGRAPH_GAP));
    text.setStyleRange(new StyleRange(0, start, Theme.current().muted, null));
    text.setSelection(all.length());
    text.showSelection();
  }

  /**
   * Shows headings, paragraphs, lists, emphasis, code and links. A table's row becomes a paragraph.
   */
  public void showMarkdown(String markdown) {
    render = () -> showMarkdown(markdown);
    text.setText("");
    String[] pieces = markdown.replace("\r", "").split("(?m)^ *```.*\n?", -1);
    for (int k = 0; k < pieces.length; k++) {
      if (k % 2 == 0) {
        pieces[k]
            .replaceAll("(?m)^\\|.*\n\\|[-|: ]+$", "")
            .replaceAll("(?<=\\S)\n *(?![-#|\\s]|\\d+\\. )", " ")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("!["))
            .forEach(this::appendParagraph);
      } else {
        int start = startParagraph(false);
        text.append(pieces[k].stripTrailing());
        style(start, Ui.monospaced());
      }
    }
  }

  private int startParagraph(boolean listed) {
    if (text.getCharCount() > 0) {
      text.append(text.getCharCount() == headingEnd || (listed && inList) ? "\n" : "\n\n");
    }
    inList = listed;
    return text.getCharCount();
  }

  private void appendParagraph(String line) {
    boolean listed = line.startsWith("|") || LIST_ITEM.matcher(line).matches();
    int start = startParagraph(listed);
    if (line.startsWith("#")) {
      text.append(line.replaceFirst("#+ ", ""));
      style(start, Ui.font(line.startsWith("##") ? 1.1 : 1.4, SWT.BOLD));
      headingEnd = text.getCharCount();
    } else if (line.startsWith("|")) {
      appendInline(
          "•  "
              + Stream.of(line.split("(?<!\\\\)\\|"))
                  .map(String::strip)
                  .filter(cell -> !cell.isEmpty())
                  .collect(Collectors.joining("  —  ")));
    } else {
      appendInline(line.replaceFirst("^- ", "•  "));
    }
    if (listed) {
      text.setLineWrapIndent(text.getLineCount() - 1, 1, TextSize.scaled(18));
    }
  }

  private void appendInline(String line) {
    Matcher marked = INLINE.matcher(line);
    int done = 0;
    while (marked.find()) {
      text.append(line.substring(done, marked.start()));
      int start = text.getCharCount();
      int group =
          IntStream.of(1, 2, 3, 5).filter(k -> marked.group(k) != null).findFirst().orElseThrow();
      text.append(group == 3 ? marked.group(group).replace("`", "") : marked.group(group));
      if (group == 3) {
        StyleRange link =
            new StyleRange(start, text.getCharCount() - start, Theme.current().accent, null);
        link.underline = true;
        link.underlineStyle = SWT.UNDERLINE_LINK;
        link.data = marked.group(4);
        text.setStyleRange(link);
      } else {
        style(start, group == 2 ? Ui.monospaced() : Ui.font(1, group == 1 ? SWT.BOLD : SWT.ITALIC));
      }
      done = marked.end();
    }
    text.append(line.substring(done));
  }

  private void style(int start, Font font) {
    StyleRange range = new StyleRange(start, text.getCharCount() - start, null, null);
    range.font = font;
    text.setStyleRange(range);
  }
}
