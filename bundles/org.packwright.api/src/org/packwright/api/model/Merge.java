package org.packwright.api.model;

/**
 * Some bin holds both classes: a copy of each becomes the one required copy of a new class,
 * appended to the problem's classes. A pricer honours this if it works on whatever classes the
 * problem has, and looks at restrictions and terms only through the problem.
 */
public record Merge(int first, int second) implements Decision, Requirement {
  @Override
  public String describe(PatternProblem problem) {
    String name = problem.item(first).name();
    if (first == second) {
      return "two of " + name + " together";
    }
    return name
        + " with "
        + (name.equals(problem.item(second).name()) ? "the other " : "")
        + problem.item(second).name();
  }
}
