package org.packwright.record;

import org.packwright.api.run.Event;

/** The kept form of {@link Event.NodeFinished}. */
public record Closing(
    int node, Outcome outcome, String reason, double lpValue, double bound, KeptDetail detail)
    implements Event {}
