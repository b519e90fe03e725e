package org.packwright.api.model;

/**
 * Between {@code least} and {@code most} bins of a type are used, beyond those fixed already. It
 * only ever narrows the type's range.
 */
public record BinLimits(int binType, long least, long most) implements Decision {
  @Override
  public String describe(PatternProblem problem) {
    return Row.rangeInWords(
        "bins of " + problem.binType(binType).name(), least > 0 ? least : Row.NO_LOWER, most);
  }
}
