package org.packwright.cartons.model;

import org.packwright.api.model.Column;
import org.packwright.api.model.Term;

/** Counts the cartons that hold any box, in fine parts, so that a row can keep part of one free. */
public record FilledCartons() implements Term {
  /** What one carton counts. */
  public static final int PARTS = 128;

  @Override
  public long valueOf(Column column) {
    return column.size() == 0 ? 0 : PARTS;
  }

  @Override
  public long most() {
    return PARTS;
  }
}
