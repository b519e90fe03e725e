package org.packwright.pricing.core;

import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.LateCopies;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Term;

/**
 * A term as a function of a few counters, to which each copy in a bin adds a fixed amount. The
 * order of the copies then plays no part, so a search may take classes in any order, merged ones
 * too, and join two part-filled bins by adding their counters.
 */
sealed interface CountedTerm {
  /** A term as it counts in one bin type, if it is of a kind known here. */
  static Optional<CountedTerm> of(Term term, int binType) {
    return Optional.ofNullable(
        switch (term) {
          case Rank1Term cut -> cut.memory().isEmpty() ? new Cut(cut) : new ForgetfulCut(cut);
          case ComponentBounds set -> set.appliesTo(binType) ? new Bounds(set) : new Nothing();
          case LateCopies late -> late.appliesTo(binType) ? new Late(late) : new Nothing();
          default -> null;
        });
  }

  int counters();

  /** The original classes that can add to a counter. */
  IntStream classes();

  /** What a copy of an original class adds to a counter; never negative. */
  long step(int counter, int item);

  /** The term's value, from counters that start at an offset. */
  long value(long[] counters, int at);

  /** The level above which a counter makes no difference. */
  default long ceiling(int counter) {
    return Long.MAX_VALUE;
  }

  /** Whether the value never falls as a counter rises; otherwise it never rises. */
  default boolean raises(int counter) {
    return true;
  }

  /** A term of another bin type. */
  record Nothing() implements CountedTerm {
    @Override
    public IntStream classes() {
      return IntStream.empty();
    }

    @Override
    public int counters() {
      return 0;
    }

    @Override
    public long step(int counter, int item) {
      return 0;
    }

    @Override
    public long value(long[] counters, int at) {
      return 0;
    }
  }

  /** One counter: the sum of the numerators. */
  record Cut(Rank1Term term) implements CountedTerm {
    @Override
    public IntStream classes() {
      return term.items().stream().mapToInt(Integer::intValue);
    }

    @Override
    public int counters() {
      return 1;
    }

    @Override
    public long step(int counter, int item) {
      return term.numeratorOf(item);
    }

    @Override
    public long value(long[] counters, int at) {
      return counters[at] / term.denominator();
    }
  }

  /** Even counters add up a class's numerators; odd ones note a reset between two such classes. */
  record ForgetfulCut(Rank1Term term) implements CountedTerm {
    @Override
    public IntStream classes() {
      return term.items().isEmpty()
          ? IntStream.empty()
          : IntStream.rangeClosed(term.items().getFirst(), term.items().getLast());
    }

    @Override
    public int counters() {
      return Math.max(0, 2 * term.items().size() - 1);
    }

    @Override
    public long step(int counter, int item) {
      int own = term.items().get(counter / 2);
      if (raises(counter)) {
        return item == own ? term.numerators().get(counter / 2) : 0;
      }
      boolean between = own < item && item < term.items().get(counter / 2 + 1);
      return between && !term.memory().orElseThrow().get(item) ? 1 : 0;
    }

    @Override
    public long value(long[] counters, int at) {
      long value = 0;
      long state = 0;
      for (int c = 0; c < counters(); c++) {
        if (raises(c)) {
          state += counters[at + c];
        } else if (counters[at + c] > 0) {
          value += state / term.denominator();
          state = 0;
        }
      }
      return value + state / term.denominator();
    }

    @Override
    public long ceiling(int counter) {
      return raises(counter) ? Long.MAX_VALUE : 1;
    }

    @Override
    public boolean raises(int counter) {
      return counter % 2 == 0;
    }
  }

  /** A counter for the copies of each bounded class. */
  record Bounds(ComponentBounds term) implements CountedTerm {
    @Override
    public IntStream classes() {
      return term.bounds().stream().mapToInt(ComponentBounds.AtLeast::item);
    }

    @Override
    public int counters() {
      return term.bounds().size();
    }

    @Override
    public long step(int counter, int item) {
      return term.bounds().get(counter).item() == item ? 1 : 0;
    }

    @Override
    public long value(long[] counters, int at) {
      for (int c = 0; c < counters(); c++) {
        if (counters[at + c] < ceiling(c)) {
          return 0;
        }
      }
      return 1;
    }

    @Override
    public long ceiling(int counter) {
      return term.bounds().get(counter).count();
    }
  }

  /** A counter for the class's copies, then one for each mark with the load of earlier classes. */
  record Late(LateCopies term) implements CountedTerm {
    @Override
    public IntStream classes() {
      return IntStream.rangeClosed(0, term.item());
    }

    @Override
    public int counters() {
      return 1 + term.marks().size();
    }

    @Override
    public long step(int counter, int item) {
      if (counter == 0) {
        return item == term.item() ? 1 : 0;
      }
      return item < term.item() ? term.marks().get(counter - 1).sizes().get(item) : 0;
    }

    @Override
    public long value(long[] counters, int at) {
      long late = counters[at];
      for (int c = 1; c < counters(); c++) {
        late = Math.min(late, term.marks().get(c - 1).lateAmong(counters[at], counters[at + c]));
      }
      return late;
    }

    @Override
    public long ceiling(int counter) {
      return counter == 0 ? Long.MAX_VALUE : term.marks().get(counter - 1).level() + 1;
    }
  }
}
