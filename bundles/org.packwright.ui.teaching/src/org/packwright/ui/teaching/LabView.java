package org.packwright.ui.teaching;

import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.workbench.Workbench;
import org.packwright.workbench.WorkbenchView;

/** The view with a lab's text and questions. */
@Component
public final class LabView implements WorkbenchView {
  private final Classroom classroom;

  /** Takes the service. */
  @Activate
  public LabView(@Reference Classroom classroom) {
    this.classroom = classroom;
  }

  @Override
  public String id() {
    return "org.packwright.ui.lab";
  }

  @Override
  public String title() {
    return "Lab";
  }

  @Override
  public void create(Composite parent, Workbench workbench) {
    classroom.attach(workbench);
    new LabPage(parent, classroom.lab());
  }
}
