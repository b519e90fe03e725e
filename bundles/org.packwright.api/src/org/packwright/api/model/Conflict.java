package org.packwright.api.model;

/**
 * No bin holds both classes; if they are the same, no bin holds two copies. Classes merged later
 * inherit the conflicts of their parts. Pricers read conflicts from {@link
 * PatternProblem#conflictsOf}.
 */
public record Conflict(int first, int second) implements Decision, Requirement {
  @Override
  public String describe(PatternProblem problem) {
    String name = problem.item(first).name();
    if (first == second) {
      return "no two of " + name + " together";
    }
    return name
        + " apart from "
        + (name.equals(problem.item(second).name()) ? "the other " : "")
        + problem.item(second).name();
  }
}
