package org.packwright.teaching.lab;

/**
 * A service of the teaching views, by which the workbench's menus and its Start view reach them.
 */
public interface TeachingActions {
  /** Opens a lab's text, instance and pipeline. */
  void open(Lab lab);

  /** Starts a guided run of the open instance. */
  void startGuidedRun();
}
