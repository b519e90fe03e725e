package org.packwright.record;

import org.packwright.api.run.Event;

/**
 * The kept form of {@link Event.NodeFinished} and {@link Event.NodeWorkDone}.
 *
 * @param seconds NaN for a node that was never started, and in records of release 1.0
 */
public record Closing(
    int node,
    Outcome outcome,
    String reason,
    double lpValue,
    double bound,
    KeptDetail detail,
    double seconds,
    String rule)
    implements Event {}
