package org.packwright.trucks;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Preset;
import org.packwright.trucks.model.Citations;

/** The preset {@code hessler}. */
@Component
public final class PaperPreset implements Preset {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "hessler",
              "The published method for truck orders: the multi-class and splitting schemes, then"
                  + " depth-first branch-and-price with labelling, dual inequalities and a MIP at each node.")
          .citing(Citations.HESSLER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Pipeline pipeline() {
    return HeuristicsPreset.schemes(
            DESCRIPTOR.id(), "branch-and-price", "start-columns", "column-mip")
        .set("column-mip", "interval", 1)
        .set("column-mip", "columns", Integer.MAX_VALUE)
        .set("column-mip", "nodes", Integer.MAX_VALUE)
        .use(Kind.PRICER, "forward-labelling")
        .use(Kind.STABILIZER, "dynamic-inequalities")
        .use(Kind.CUTS)
        .use(Kind.REDUCTION)
        .use(Kind.BRANCHING, "truck-counts", "whole-products", "vanderbeck-binary")
        .use(Kind.SELECTION)
        .use(Kind.SEARCH, "depth-first");
  }
}
