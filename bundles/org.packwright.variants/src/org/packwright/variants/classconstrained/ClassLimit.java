package org.packwright.variants.classconstrained;

import org.jspecify.annotations.Nullable;
import org.packwright.api.model.BinRule;

/** The items go in class by class, so a bin need only know its latest class and how many it has. */
record ClassLimit(int[] classOf, long most) implements BinRule<ClassLimit.Opened> {
  record Opened(int latest, int count) {}

  @Override
  public long rank(int item) {
    return classOf[item];
  }

  @Override
  public Opened empty(int binType) {
    return new Opened(-1, 0);
  }

  @Override
  public @Nullable Step<Opened> add(Opened opened, int item) {
    if (opened.latest == classOf[item]) {
      return Step.to(opened);
    }
    return opened.count < most ? Step.to(new Opened(classOf[item], opened.count + 1)) : null;
  }

  @Override
  public boolean hereditary() {
    return true;
  }
}
