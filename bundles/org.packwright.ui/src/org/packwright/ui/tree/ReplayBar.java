package org.packwright.ui.tree;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.jspecify.annotations.Nullable;
import org.packwright.record.Replay;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.widgets.TextSize;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** Winds a finished run back and plays it again. */
final class ReplayBar {
  private static final int FRAME_MILLIS = 250;
  private static final int MOST_FRAMES = 120;

  private final Sessions sessions;
  private final Composite bar;
  private final Button play;
  private final Scale position;
  private final Runnable frame = this::frame;
  private @Nullable Session playing;

  ReplayBar(Composite parent, Sessions sessions) {
    this.sessions = sessions;
    bar = Ui.grid(parent, 3);
    play = Ui.button(bar, "Replay", this::toggle);
    Theme.follow(
        play,
        _ -> GridDataFactory.swtDefaults().hint(TextSize.scaled(72), SWT.DEFAULT).applyTo(play));
    Ui.button(bar, "Rewind", () -> sessions.replay(replay -> replay.seek(0)))
        .setToolTipText("Go to the start; the step commands then move through the record");
    position = Ui.wide(new Scale(bar, SWT.HORIZONTAL));
    position.addListener(
        SWT.Selection, _ -> sessions.replay(replay -> replay.seek(position.getSelection())));
  }

  void show(Session session) {
    Ui.show(bar, session.state() == Session.State.FINISHED);
    position.setMaximum(Math.max(1, session.replay().events().size()));
    position.setSelection(session.replay().position());
    play.setText(playing == session ? "Hold" : "Replay");
  }

  private void toggle() {
    playing = playing == null ? sessions.current().orElse(null) : null;
    sessions.replay(
        replay -> replay.seek(playing != null && replay.atEnd() ? 0 : replay.position()));
    bar.getDisplay().timerExec(FRAME_MILLIS, frame);
  }

  private void frame() {
    if (playing == null || bar.isDisposed() || sessions.current().orElse(null) != playing) {
      playing = null;
      return;
    }
    sessions.replay(ReplayBar::advance);
    if (playing.replay().atEnd()) {
      playing = null;
    } else {
      bar.getDisplay().timerExec(FRAME_MILLIS, frame);
    }
  }

  private static void advance(Replay replay) {
    replay.seek(replay.position() + replay.events().size() / MOST_FRAMES);
    replay.stepRound();
  }
}
