package org.packwright.ui.start;

import jakarta.inject.Inject;
import org.eclipse.swt.widgets.Composite;
import org.packwright.ui.widgets.Prose;
import org.packwright.ui.widgets.Ui;

/** The open lab's text. */
public final class LabView {
  @Inject
  public LabView(Composite parent, Labs labs) {
    Composite page = Ui.page(parent);
    Prose prose = new Prose(page);
    labs.changed.bind(page, () -> prose.showMarkdown(labs.text()));
  }
}
