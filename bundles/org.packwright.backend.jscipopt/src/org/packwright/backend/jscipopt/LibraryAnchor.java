package org.packwright.backend.jscipopt;

/**
 * Defined beside JSCIPOpt's classes, since JNI ties a library to the class loader that loads it.
 */
public final class LibraryAnchor {
  private LibraryAnchor() {}

  /** Loads a library for this class's loader. */
  public static void load(String file) {
    System.load(file);
  }
}
