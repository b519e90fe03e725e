package org.packwright.backend.natives;

/** A back end cannot work on this machine. The message tells a user why. */
public final class UnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes what is missing and, where possible, how to provide it. */
  public UnavailableException(String reason) {
    super(reason);
  }
}
