package org.packwright.pricing.labelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/** The labels of a vertex by their bucket of the first resource, and within it the best first. */
final class Buckets {
  static final Comparator<Label> ORDER =
      (one, other) ->
          one.bucket != other.bucket
              ? Integer.compare(one.bucket, other.bucket)
              : one.promise != other.promise
                  ? Long.compare(other.promise, one.promise)
                  : Long.compare(other.cell, one.cell);

  /**
   * A label is held against so many better ones of a bucket. Those that dominate it are mostly near
   * it in value, and one that is missed costs only time.
   */
  static final int DOMINANCE_WINDOW = 128;

  final List<Label> labels = new ArrayList<>();

  /**
   * For each bucket that has labels: its number, its first label, and the best promise up to it.
   */
  private final int[] numbers;

  private final int[] starts;
  private final long[] best;
  private int count;

  Buckets(int most) {
    numbers = new int[most];
    starts = new int[most + 1];
    best = new long[most];
  }

  /** Takes labels in {@link #ORDER}. */
  void add(Label label) {
    if (sizeOfLast(label.bucket) == 0) {
      numbers[count] = label.bucket;
      best[count] = count == 0 ? label.promise : Math.max(label.promise, best[count - 1]);
      count++;
    }
    labels.add(label);
    starts[count] = labels.size();
  }

  /** The labels of a bucket that no higher one follows yet. */
  int sizeOfLast(int bucket) {
    return count > 0 && numbers[count - 1] == bucket ? labels.size() - starts[count - 1] : 0;
  }

  /** The best promise in a bucket and those below it; {@code Long.MIN_VALUE} if they are empty. */
  long bestUpTo(int bucket) {
    int index = indexUpTo(bucket);
    return index < 0 ? Long.MIN_VALUE : best[index];
  }

  /** Whether a test holds for one of the labels that could dominate the next one to be added. */
  boolean anyRival(Label label, Predicate<Label> test) {
    for (int index = count - 1; index >= 0 && best[index] >= label.promise; index--) {
      int end = firstBelow(index, label.promise);
      for (int at = end - 1; at >= Math.max(starts[index], end - DOMINANCE_WINDOW); at--) {
        if (test.test(labels.get(at))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Visits the labels up to a bucket with a promise above a floor, which may rise meanwhile. */
  void visit(int bucket, LongSupplier floor, long most, Consumer<Label> visitor) {
    for (int index = indexUpTo(bucket); index >= 0 && best[index] > floor.getAsLong(); index--) {
      for (int at = firstBelow(index, most + 1);
          at < starts[index + 1] && labels.get(at).promise > floor.getAsLong();
          at++) {
        visitor.accept(labels.get(at));
      }
    }
  }

  private int firstBelow(int index, long promise) {
    int high = starts[index + 1];
    int low = labels.get(high - 1).promise >= promise ? high : starts[index];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (labels.get(middle).promise >= promise) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int indexUpTo(int bucket) {
    int index = Arrays.binarySearch(numbers, 0, count, bucket);
    return index >= 0 ? index : -index - 2;
  }
}
