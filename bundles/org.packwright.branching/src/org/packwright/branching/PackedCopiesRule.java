package org.packwright.branching;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;

/** The second half of {@link UnpackedItemsRule}, for pipelines that put other rules in between. */
@Component
public final class PackedCopiesRule implements BranchingRule {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "packed-copies", "Branches on how many copies of one optional item class are packed.")
          .citing(Citations.PESSOA);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return node -> UnpackedItemsRule.onClasses(node, context.root());
  }
}
