package org.packwright.engine.master;

final class Tune {
  static double of(String name, double fallback) {
    return Double.parseDouble(System.getProperty(name, "" + fallback));
  }

  static final double KEEP = of("keep", 2),
      OVER = of("over", 2),
      POOL = of("pool", 1),
      EARLY = of("early", 0.01);
  static long iterations;
}
