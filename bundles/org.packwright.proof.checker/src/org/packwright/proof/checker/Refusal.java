package org.packwright.proof.checker;

/** Why a certificate proves nothing. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Refusal(String reason) {
    super(reason);
  }

  static void unless(boolean holds, String reason) {
    if (!holds) {
      throw new Refusal(reason);
    }
  }
}
