package org.packwright.ui.widgets;

import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A wrapping label for any text, which takes no room while it is empty. */
public final class Note {
  /** How a note looks. */
  public enum Tone {
    TITLE,
    STRONG,
    PLAIN,
    MUTED,
    WARNING
  }

  private static final int LONGEST = 700;

  private final Label label;
  private Tone tone;

  public Note(Composite parent, Tone tone) {
    this.tone = tone;
    label = Ui.wide(new Label(parent, SWT.WRAP));
    if (tone == Tone.TITLE || tone == Tone.STRONG) {
      TextSize.use(label, tone == Tone.TITLE ? 1.25 : 1, SWT.BOLD);
    }
    colour();
    Ui.show(label, false);
  }

  /** A note with its text. */
  public static Note of(Composite parent, Tone tone, String text) {
    Note note = new Note(parent, tone);
    note.set(text);
    return note;
  }

  private void colour() {
    Ui.styled(label, tone.name().toLowerCase(Locale.ROOT));
  }

  public void set(String text) {
    String shown = Ui.plain(text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text);
    if (!label.getText().equals(shown)) {
      label.setText(shown);
      Ui.show(label, !text.isEmpty());
      label.requestLayout();
    }
  }

  /** Sets the text and its colour. */
  public void set(String text, Tone newTone) {
    if (tone != newTone) {
      tone = newTone;
      colour();
    }
    set(text);
  }

  public Label control() {
    return label;
  }
}
