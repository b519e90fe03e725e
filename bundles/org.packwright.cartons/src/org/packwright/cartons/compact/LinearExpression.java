package org.packwright.cartons.compact;

import java.util.Map;
import java.util.TreeMap;
import org.packwright.api.lp.MipModel;

/** A linear expression over a model's variables. */
final class LinearExpression {
  private final Map<Integer, Double> terms = new TreeMap<>();
  private double constant;

  static LinearExpression of(int variable) {
    return new LinearExpression().plus(1, variable);
  }

  LinearExpression plus(double coefficient, int variable) {
    terms.merge(variable, coefficient, Double::sum);
    return this;
  }

  LinearExpression plus(double factor, LinearExpression other) {
    other.terms.forEach((variable, coefficient) -> plus(factor * coefficient, variable));
    constant += factor * other.constant;
    return this;
  }

  LinearExpression plusConstant(double amount) {
    constant += amount;
    return this;
  }

  void atMost(double upper, MipModel model) {
    between(Double.NEGATIVE_INFINITY, upper, model);
  }

  void atLeast(double lower, MipModel model) {
    between(lower, Double.POSITIVE_INFINITY, model);
  }

  void between(double lower, double upper, MipModel model) {
    terms.values().removeIf(coefficient -> coefficient == 0);
    model.addRow(lower - constant, upper - constant, terms);
  }

  /** Holds only if a binary variable is 1; otherwise the sum may be larger by {@code slack}. */
  void atMostIf(double upper, int condition, double slack, MipModel model) {
    plus(slack, condition).atMost(upper + slack, model);
  }
}
