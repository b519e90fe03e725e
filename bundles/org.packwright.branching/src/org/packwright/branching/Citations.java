package org.packwright.branching;

/** The publications that the rules come from. */
final class Citations {
  static final String BALDI =
      "Baldi, Crainic, Perboli, Tadei (2014): Branch-and-price and beam search algorithms for the"
          + " Variable Cost and Size Bin Packing Problem with optional items";
  static final String PESSOA =
      "Pessoa, Sadykov, Uchoa (2021): Solving Bin Packing Problems Using VRPSolver Models";
  static final String VANDERBECK =
      "Vanderbeck (1999), as applied by Heßler, Irnich, Kreiter, Pferschy (2022)";

  private Citations() {}
}
