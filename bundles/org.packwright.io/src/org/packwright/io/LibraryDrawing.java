package org.packwright.io;

import java.util.List;
import java.util.function.BiFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Variant;

/** Draws results for callers outside the framework, who share only the JDK and the API with it. */
@Component(property = "packwright.draw=svg")
public final class LibraryDrawing implements BiFunction<Instance, Result, String> {
  private final Catalog catalog;

  /** Takes the service. */
  @Activate
  public LibraryDrawing(@Reference Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public String apply(Instance instance, Result result) {
    Variant variant =
        catalog
            .find(Variant.class, instance.variant())
            .orElseThrow(() -> new InputException("there is no problem " + instance.variant()));
    return Svg.of(List.of(Solved.of(variant, instance, result, List.of())));
  }
}
