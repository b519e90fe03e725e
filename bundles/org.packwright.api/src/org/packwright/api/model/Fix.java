package org.packwright.api.model;

/**
 * A column is used {@code count} times, and the problem becomes what remains to be packed. Items
 * beyond the demand are taken out of it.
 */
public record Fix(Column column, long count) implements Decision {
  @Override
  public String describe(PatternProblem problem) {
    return "fix " + count + " × " + problem.describe(column);
  }
}
