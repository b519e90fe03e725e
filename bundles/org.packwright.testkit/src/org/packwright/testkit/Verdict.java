package org.packwright.testkit;

/**
 * What the kit found out about a component.
 *
 * @param cases the problems on which the component gave an answer that could be checked
 * @param text what was checked; or the fault with a counter-example; or why nothing could be
 *     checked
 */
public record Verdict(Outcome outcome, int cases, String text) {
  /** A component that never gave an answer to check has not passed. */
  public enum Outcome {
    PASSED,
    FAILED,
    NOT_APPLICABLE
  }

  static Verdict failed(String fault) {
    return new Verdict(Outcome.FAILED, 1, fault);
  }

  static Verdict notApplicable(String reason) {
    return new Verdict(Outcome.NOT_APPLICABLE, 0, reason);
  }

  static Verdict after(int cases, String checked, String reasonForNone) {
    return cases > 0 ? new Verdict(Outcome.PASSED, cases, checked) : notApplicable(reasonForNone);
  }
}
