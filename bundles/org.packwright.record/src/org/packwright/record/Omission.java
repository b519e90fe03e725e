package org.packwright.record;

import org.packwright.api.run.Event;

/** From here on the record lacks something, because the run outgrew the memory budget. */
public record Omission(String message) implements Event {}
