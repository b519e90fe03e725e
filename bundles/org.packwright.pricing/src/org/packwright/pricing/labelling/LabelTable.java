package org.packwright.pricing.labelling;

import org.jspecify.annotations.Nullable;

/**
 * Labels over two resources, the most valuable one for each load. They are sorted by load, so that
 * a label meets its only rival under weak dominance in a merge.
 */
final class LabelTable {
  /** Each load has the second resource in its upper half. */
  private long[] loads = new long[1];

  private long[] values = new long[1];
  private Label.@Nullable Trail[] trails = new Label.Trail[1];
  private int size;

  /** A table with the label of the empty bin. */
  static LabelTable start() {
    LabelTable table = new LabelTable();
    table.size = 1;
    return table;
  }

  /** Two amounts of at most half an int each as one load. */
  static long load(long[] amounts) {
    return amounts[1] << Integer.SIZE | amounts[0];
  }

  int size() {
    return size;
  }

  long value(int label) {
    return values[label];
  }

  Label.@Nullable Trail trail(int label) {
    return trails[label];
  }

  /** Becomes the union of a table with the labels of another one after an arc. */
  void merge(LabelTable kept, LabelTable from, ForwardLabelling.Arc arc, long capacity) {
    // A small table must not hold on to the arrays of a large one: there may be a thousand.
    if (loads.length < kept.size + from.size || loads.length > 4 * (kept.size + from.size) + 64) {
      loads = new long[(kept.size + from.size) * 3 / 2];
      values = new long[loads.length];
      trails = new Label.Trail[loads.length];
    }
    size = 0;
    int rival = 0;
    for (int label = 0; label < from.size && from.loads[label] + arc.load() <= capacity; label++) {
      long load = from.loads[label] + arc.load();
      long value = from.values[label] + arc.gain();
      for (; rival < kept.size && kept.loads[rival] < load; rival++) {
        add(kept.loads[rival], kept.values[rival], kept.trails[rival]);
      }
      boolean meets = rival < kept.size && kept.loads[rival] == load;
      if ((int) load <= (int) capacity && !(meets && kept.values[rival] >= value)) {
        Label.Trail trail = from.trails[label];
        add(
            load,
            value,
            arc.count() == 0 ? trail : new Label.Trail(arc.item(), arc.count(), trail));
        rival += meets ? 1 : 0;
      }
    }
    for (; rival < kept.size; rival++) {
      add(kept.loads[rival], kept.values[rival], kept.trails[rival]);
    }
  }

  private void add(long load, long value, Label.@Nullable Trail trail) {
    loads[size] = load;
    values[size] = value;
    trails[size++] = trail;
  }
}
