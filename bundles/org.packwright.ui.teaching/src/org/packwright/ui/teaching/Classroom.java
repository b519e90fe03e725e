package org.packwright.ui.teaching;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.Fields;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.teaching.guided.GuidedRun;
import org.packwright.teaching.guided.StudentMoves;
import org.packwright.teaching.lab.Lab;
import org.packwright.teaching.lab.LabRunner;
import org.packwright.teaching.lab.TeachingActions;
import org.packwright.workbench.Workbench;

/**
 * What the Guide and the Lab view share, and what outlives them when they are closed: the student,
 * the moves of each guided run, and the open lab. It belongs to the UI thread.
 */
@Component(service = {Classroom.class, TeachingActions.class})
public final class Classroom implements TeachingActions {
  private final Engine engine;
  private final Catalog catalog;
  private final Map<Event, StudentMoves> movesByRun =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private @Nullable Workbench workbench;
  private @Nullable StudentAtScreen student;
  private @Nullable LabSession lab;

  /** Takes the services. */
  @Activate
  public Classroom(@Reference Engine engine, @Reference Catalog catalog) {
    this.engine = engine;
    this.catalog = catalog;
  }

  /** The first of the views to be made brings the workbench along. */
  void attach(Workbench given) {
    if (workbench == null) {
      workbench = given;
      student = new StudentAtScreen();
      lab = new LabSession(this, given, new LabRunner(engine, catalog));
    }
  }

  StudentAtScreen student() {
    return Objects.requireNonNull(student);
  }

  LabSession lab() {
    return Objects.requireNonNull(lab);
  }

  @Override
  public void open(Lab opened) {
    lab().open(opened);
  }

  @Override
  public void startGuidedRun() {
    StudentMoves moves = new StudentMoves(student());
    Objects.requireNonNull(workbench)
        .start(request ->
            GuidedRun.of(request, moves, engine, catalog)
                .startingPaused()
                .withListener(event -> {
                  if (event instanceof Event.Started) {
                    movesByRun.put(event, moves);
                  }
                }));
  }

  /** What the student did in the run that began with an event; empty if it was not guided here. */
  Optional<List<Fields>> movesOf(Event started) {
    return Optional.ofNullable(movesByRun.get(started)).map(StudentMoves::toFields);
  }
}
