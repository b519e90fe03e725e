package org.packwright.record;

import org.packwright.api.run.Event;

/**
 * The kept form of {@link Event.MasterSolved}. It lasts until its round is priced, and is never
 * stored.
 */
public record PendingMaster(int node, double lpValue, KeptDetail detail) implements Event {}
