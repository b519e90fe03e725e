package org.packwright.ui.pipeline;

import org.packwright.api.component.Kind;

/**
 * A component that the user points at, in the pipeline or in the palette. An empty id stands for
 * the kind.
 */
record PickedComponent(Kind kind, String id, boolean inPipeline) {}
