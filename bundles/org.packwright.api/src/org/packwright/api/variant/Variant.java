package org.packwright.api.variant;

import java.math.BigDecimal;
import java.util.List;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.PatternProblem;

/**
 * A packing problem, named by the {@code problem} key of its instances. A variant needs no code in
 * the engine, the command line or the workbench. Users' packings are lists of bins in the JSON form
 * of results.
 */
public interface Variant extends PackingComponent {
  /** The fields and tables of an instance, for editors and spreadsheet import. */
  Schema schema();

  /**
   * Validates an instance and states it as a pattern problem.
   *
   * @throws InputException if the instance is malformed
   * @throws InfeasibleException if it plainly has no packing
   */
  Formulation formulate(Instance instance);

  /**
   * Checks a packing against the instance alone, without the pattern problem, and returns its value
   * in each stage.
   *
   * @throws InputException naming what is wrong with the packing
   */
  List<BigDecimal> check(Instance instance, List<Fields> bins);

  /** A to-scale picture of a valid packing. */
  Drawing draw(Instance instance, List<Fields> bins);

  /** A valid packing as a plan that people can work from. */
  Report report(Instance instance, List<Fields> bins);

  /**
   * Tables that come before the plan in text and on the page, such as what to buy. The summary of
   * each is its caption. If the report then has a row for each panel of the drawing, and those are
   * bars, the page shows each under the row of its position.
   *
   * @since 1.1
   */
  default List<Report> overview(Instance instance, List<Fields> bins) {
    return List.of();
  }

  /**
   * What users should know about an instance that was just read, such as a default that they may
   * not expect. The instance may be malformed, which is not for this method to report.
   *
   * @since 1.1
   */
  default List<String> remarks(Instance instance) {
    return List.of();
  }

  /**
   * Whether a spreadsheet may be taken for this variant by its headings alone. Otherwise the user
   * or the file must name the problem, as befits headings like "priority" that any cut list may
   * have.
   *
   * @since 1.1
   */
  default boolean recognisedByHeadings() {
    return true;
  }

  /**
   * The pipeline that suits a problem of this variant best. By default it is chosen from the
   * problem's shape: its resources, bin types, optional items and rules. A later release may choose
   * better.
   */
  default Pipeline defaultPipeline(PatternProblem problem) {
    return DefaultPipeline.of(problem);
  }

  @Override
  default Kind kind() {
    return Kind.VARIANT;
  }
}
