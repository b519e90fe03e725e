package org.packwright.record;

import org.packwright.api.run.Event;

/** The kept form of {@link Event.PricingRound}. */
public record Round(
    int node,
    double lpValue,
    double lagrangianBound,
    String pricer,
    double reducedCost,
    int columnsAdded,
    KeptDetail detail)
    implements Event {}
