package org.packwright.backend.scip;

import org.packwright.backend.natives.NativeFunction;
import org.packwright.backend.natives.NativeLibrary;

/** SCIP 10's library, and calls that fail unless they return {@code SCIP_OKAY}. */
final class Scip {
  static final NativeLibrary LIBRARY = new NativeLibrary("scip");
  static final int OKAY = 1;

  private Scip() {}

  static NativeFunction function(String symbol) {
    return LIBRARY.function(symbol);
  }

  static void call(NativeFunction function, long... words) {
    check(function, function.call(words));
  }

  static void callMixed(NativeFunction function, Number... arguments) {
    check(function, function.callMixed(arguments));
  }

  private static void check(NativeFunction function, int code) {
    if (code != OKAY) {
      throw new IllegalStateException(function.symbol() + " failed with the code " + code);
    }
  }
}
