package org.packwright.bounds;

/** The sources of the bounds. */
final class Citations {
  static final String MARTELLO_TOTH =
      "Martello and Toth (1990), Knapsack problems: algorithms and computer implementations";
  static final String BALDI_2011 =
      "Baldi, Crainic, Perboli and Tadei (2011), The generalized bin packing problem";
  static final String BALDI_2014 =
      "Baldi, Crainic, Perboli and Tadei (2014), Branch-and-price and beam search algorithms for the variable cost and size bin packing problem with optional items";

  private Citations() {}
}
