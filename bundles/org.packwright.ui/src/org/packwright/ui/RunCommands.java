package org.packwright.ui;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.teaching.Guide;

/** The commands that the Run menu and the tool bar share. */
record RunCommands(
    Command solve,
    Command pause,
    Command stepRound,
    Command stepNode,
    Command cancel,
    Command guided) {
  static RunCommands of(Sessions sessions, Guide guide) {
    BooleanSupplier canGo = () -> sessions.paused() || sessions.canStart() || sessions.replaying();
    return new RunCommands(
        new Command(
            "&Solve or resume",
            SWT.F5,
            () -> sessions.paused() || sessions.canStart(),
            () -> sessions.proceed(Sessions.Stride.END)),
        new Command("&Pause", SWT.SHIFT | SWT.F5, sessions::running, sessions::pause),
        new Command("Step &round", SWT.F6, canGo, () -> sessions.proceed(Sessions.Stride.ROUND)),
        new Command("Step &node", SWT.F7, canGo, () -> sessions.proceed(Sessions.Stride.NODE)),
        new Command(
            "&Cancel", SWT.F8, () -> sessions.running() || sessions.paused(), sessions::cancel),
        new Command("&Guided run", SWT.F9, sessions::canStart, guide::start));
  }
}
