package org.packwright.ui.report;

import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.packwright.ui.widgets.Note;

/** A piece of a report, from top to bottom. */
sealed interface Block {
  record Paragraph(String text, Note.Tone tone) implements Block {}

  /** The first row holds the headings. */
  record Grid(List<List<String>> rows) implements Block {}

  record Picture(ImageData image) implements Block {}
}
