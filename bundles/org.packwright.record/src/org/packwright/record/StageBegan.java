package org.packwright.record;

import java.util.List;
import org.packwright.api.model.BinType;
import org.packwright.api.run.Event;

/** The kept form of {@link Event.StageStarted}: all that is needed to draw the stage's columns. */
public record StageBegan(int stage, List<BinType> binTypes) implements Event {}
