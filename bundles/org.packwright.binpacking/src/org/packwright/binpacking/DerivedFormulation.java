package org.packwright.binpacking;

import java.util.List;
import org.packwright.api.data.Fields;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Formulation;

/** A problem over the classes and bin types of an order, with rows or objectives of its own. */
record DerivedFormulation(BinPackingFormulation base, PatternProblem problem)
    implements Formulation {
  @Override
  public List<Fields> bins(Packing packing) {
    return base.bins(packing);
  }

  @Override
  public Packing tidy(Packing packing) {
    return base.types().withLeastCounts(packing);
  }
}
