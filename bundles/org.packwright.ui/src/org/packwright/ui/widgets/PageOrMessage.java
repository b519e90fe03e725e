package org.packwright.ui.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Holds a view's page, and shows a sentence in its place while there is nothing to show. */
public final class PageOrMessage {
  private final StackLayout stack = new StackLayout();
  private final Composite root;
  private final Composite empty;
  private final Note message;
  private final Composite page;

  public PageOrMessage(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    root.setLayout(stack);
    empty = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(40, 10).applyTo(empty);
    message = new Note(empty, Note.Tone.MUTED);
    message.control().setAlignment(SWT.CENTER);
    ((GridData) message.control().getLayoutData()).grabExcessVerticalSpace = true;
    page = Ui.page(root);
  }

  /** The control that holds both. */
  public Composite root() {
    return root;
  }

  public Composite page() {
    return page;
  }

  public void showMessage(String text) {
    message.set(text);
    raise(empty);
  }

  public void showPage() {
    raise(page);
  }

  private void raise(Control control) {
    if (stack.topControl != control) {
      stack.topControl = control;
      root.layout();
    }
  }
}
