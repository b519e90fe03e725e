package org.packwright.ui.teaching;

import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.workbench.Workbench;
import org.packwright.workbench.WorkbenchView;

/** The view that explains each step of the run on show, and puts a guided run's questions. */
@Component
public final class GuideView implements WorkbenchView {
  private final Classroom classroom;

  /** Takes the service. */
  @Activate
  public GuideView(@Reference Classroom classroom) {
    this.classroom = classroom;
  }

  @Override
  public String id() {
    return "org.packwright.ui.guide";
  }

  @Override
  public String title() {
    return "Guide";
  }

  @Override
  public void create(Composite parent, Workbench workbench) {
    classroom.attach(workbench);
    new GuidePage(parent, workbench, classroom);
  }
}
