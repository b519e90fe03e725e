package org.packwright.api.run;

/** Watches a run. Events arrive one at a time on the run's threads, which wait meanwhile. */
public interface Listener {
  /** Takes an event, quickly. */
  void on(Event event);

  /**
   * Whether to be told of every node and pricing round too. If no listener wants that, those events
   * are not even made.
   */
  default boolean watchesTree() {
    return false;
  }
}
