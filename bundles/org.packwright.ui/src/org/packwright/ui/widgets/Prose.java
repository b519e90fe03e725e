package org.packwright.ui.widgets;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;

/** Read-only, wrapping text with headings and emphasis. */
public final class Prose {
  private static final Pattern INLINE =
      Pattern.compile("\\*\\*(.+?)\\*\\*|`(.+?)`|\\[(.+?)]\\(.+?\\)");
  private static final Pattern LIST_ITEM = Pattern.compile("(\\d+\\.|-) .*");

  private final StyledText text;

  public Prose(Composite parent) {
    text = Ui.fill(new StyledText(parent, SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
    Ui.giveRoom(text);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    text.setLineSpacing(2);
    text.setRightMargin(12);
  }

  public StyledText control() {
    return text;
  }

  /** Shows paragraphs, and scrolls to the last few, which are new and stand out. */
  public void showLatest(List<String> paragraphs, int fresh) {
    String all = String.join("\n", paragraphs);
    text.setText(all);
    int start = String.join("\n", paragraphs.subList(0, paragraphs.size() - fresh)).length();
    IntStream.range(1, text.getLineCount()).forEach(line -> text.setLineVerticalIndent(line, 7));
    Skin.style(text, theme -> text.setStyleRange(new StyleRange(0, start, theme.muted, null)));
    text.setSelection(all.length());
    text.showSelection();
  }

  /** Shows the Markdown that the labs use: headings, paragraphs, lists, bold, code and links. */
  public void showMarkdown(String markdown) {
    text.setText("");
    String unwrapped =
        markdown.replace("\r", "").replaceAll("(?<=\\S)\n *(?![-#\\s]|\\d+\\. )", " ");
    for (String line : unwrapped.lines().toList()) {
      int start = text.getCharCount();
      if (line.startsWith("#")) {
        text.append(line.replaceFirst("#+ ", ""));
        style(start, Ui.font(line.startsWith("##") ? 1.1 : 1.4, SWT.BOLD));
      } else {
        appendInline(line.replaceFirst("^- ", "•  "));
      }
      if (LIST_ITEM.matcher(line).matches()) {
        text.setLineWrapIndent(text.getLineCount() - 1, 1, 18);
      }
      text.append("\n");
    }
  }

  private void appendInline(String line) {
    Matcher marked = INLINE.matcher(line);
    int done = 0;
    while (marked.find()) {
      text.append(line.substring(done, marked.start()));
      int start = text.getCharCount();
      int group = marked.group(1) != null ? 1 : marked.group(2) != null ? 2 : 3;
      text.append(marked.group(group));
      style(
          start,
          group == 2
              ? JFaceResources.getTextFont()
              : Ui.font(1, group == 1 ? SWT.BOLD : SWT.ITALIC));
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
