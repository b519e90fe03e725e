package org.packwright.api.model;

/**
 * Thrown by a variant or a bound that has proven that no packing exists. The message gives the
 * reason to the user.
 */
public final class InfeasibleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the reason, naming the item or the stock at fault. */
  public InfeasibleException(String reason) {
    super(reason);
  }
}
