package org.packwright.proof.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Reads a tree and checks that it leaves a model no packing. The certificate only names each
 * branching; both children are made here, so they cover their parent.
 */
record Tree(Model model, Tokens words) {
  private static final int DEEPEST = 2000;
  private static final int LONGEST_LIST = 100_000;
  private static final long ANY = Long.MAX_VALUE - 1;

  void check(List<ItemClass> classes, List<Row> rows, int depth) {
    Refusal.unless(depth <= DEEPEST, "the tree is too deep");
    if (words.skips("split")) {
      long limit = words.whole(-ANY, ANY);
      boolean holds = words.skips("holds");
      Refusal.unless(holds || words.skips("sum"), "holds or sum is expected");
      List<Row.Summand> term = summands(true, holds ? 1 : -ANY);
      for (int sign : new int[] {1, -1}) {
        rows.add(new Row(sign, term, holds ? Row.HOLDS : 1, sign > 0 ? limit : -limit - 1));
        check(classes, rows, depth + 1);
        rows.removeLast();
      }
    } else if (words.skips("pair")) {
      int first = (int) words.whole(1, classes.size()) - 1;
      int second = (int) words.whole(1, classes.size()) - 1;
      Refusal.unless(!classes.get(first).shuns(second), "the pair is apart already");
      check(together(classes, first, second), rows, depth + 1);
      check(apart(new ArrayList<>(classes), first, second), rows, depth + 1);
    } else {
      words.expect("leaf");
      leaf(classes, new ArrayList<>(rows));
    }
  }

  private static List<ItemClass> together(List<ItemClass> parent, int first, int second) {
    List<ItemClass> classes = new ArrayList<>(parent);
    classes.set(first, classes.get(first).lessOne());
    classes.set(second, classes.get(second).lessOne());
    classes.add(parent.get(first).joinedTo(parent.get(second)));
    for (int rival : ItemClass.both(parent.get(first).rivals(), parent.get(second).rivals())) {
      apart(classes, parent.size(), rival);
    }
    return classes;
  }

  private static List<ItemClass> apart(List<ItemClass> classes, int first, int second) {
    classes.set(first, classes.get(first).apartFrom(second));
    classes.set(second, classes.get(second).apartFrom(first));
    return classes;
  }

  private List<Row.Summand> summands(boolean ofBins, long leastAmount) {
    List<Row.Summand> term = new ArrayList<>();
    while (words.hasNumber() && term.size() < LONGEST_LIST) {
      int kind = ofBins ? (int) words.whole(0, model.kinds.size()) : 0;
      int item = (int) words.whole(ofBins ? 0 : 1, model.classes.size());
      term.add(new Row.Summand(kind, item, words.whole(leastAmount, ANY)));
    }
    return term;
  }

  private void leaf(List<ItemClass> classes, List<Row> rows) {
    List<Long> weights = new ArrayList<>(Collections.nCopies(rows.size(), 0L));
    for (int row = 0; words.hasNumber(); weights.set(row - 1, words.whole(0, ANY))) {
      row = (int) words.whole(row + 1, rows.size());
    }
    while (rows.size() < LONGEST_LIST && words.skips("cut")) {
      weights.add(words.whole(0, ANY));
      long divisor = words.whole(1, ANY);
      Row cut = new Row(1, summands(false, 1), divisor, 0);
      // Chvátal and Gomory: the bins' terms add up to no more than that of one bin with all copies.
      rows.add(new Row(1, cut.summands(), divisor, cut.term(0, model.copies)));
    }
    words.expect("duals");
    long[] duals = new long[classes.size()];
    Arrays.setAll(duals, _ -> words.whole(-ANY, ANY));
    new Leaf(model, classes, rows, weights, duals).check();
  }
}
