package org.packwright.api.component;

import java.util.List;
import java.util.function.Consumer;
import org.packwright.api.model.LayoutRule;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Requirement;
import org.packwright.api.model.Tightening;

/**
 * A component's declaration. Help, pipeline checks, workbench forms and the reference all derive
 * from it.
 */
public final class Descriptor {
  private final String id;
  private final String description;
  private String source = "";
  private List<Parameter<?>> parameters = List.of();
  private List<Class<? extends Requirement>> imposes = List.of();
  private List<Class<? extends Requirement>> honours = List.of();
  private List<Kind> needs = List.of();

  private Descriptor(String id, String description) {
    this.id = id;
    this.description = description;
  }

  /** Declares a component by an id such as {@code best-fit} and a sentence on what it does. */
  public static Descriptor of(String id, String description) {
    if (!id.matches("[a-z0-9]+(-[a-z0-9]+)*")) {
      throw new IllegalArgumentException(
          "the id \"" + id + "\" must be lower-case words joined by hyphens");
    }
    return new Descriptor(id, description);
  }

  private Descriptor changed(Consumer<Descriptor> change) {
    Descriptor copy = new Descriptor(id, description);
    copy.source = source;
    copy.parameters = parameters;
    copy.imposes = imposes;
    copy.honours = honours;
    copy.needs = needs;
    change.accept(copy);
    return copy;
  }

  /** Names the publication that the method comes from. */
  public Descriptor citing(String publication) {
    return changed(copy -> copy.source = publication);
  }

  /** Declares the parameters. */
  public Descriptor with(Parameter<?>... declared) {
    return changed(copy -> copy.parameters = List.of(declared));
  }

  /**
   * Declares the restrictions and terms that a branching rule or cut separator hands to the
   * pricers.
   */
  @SafeVarargs
  public final Descriptor imposing(Class<? extends Requirement>... types) {
    return changed(copy -> copy.imposes = List.of(types));
  }

  /** Declares the restrictions and terms, subtypes included, that a pricer takes into account. */
  @SafeVarargs
  public final Descriptor honouring(Class<? extends Requirement>... types) {
    return changed(copy -> copy.honours = List.of(types));
  }

  /** Declares the kinds that a pipeline must hold for this component to work. */
  public Descriptor needing(Kind... kinds) {
    return changed(copy -> copy.needs = List.of(kinds));
  }

  /** The id, unique within the kind. */
  public String id() {
    return id;
  }

  /** What the component does, for users. */
  public String description() {
    return description;
  }

  /** The publication, or an empty text. */
  public String source() {
    return source;
  }

  /** The declared parameters. */
  public List<Parameter<?>> parameters() {
    return parameters;
  }

  /** See {@link #imposing}. */
  public List<Class<? extends Requirement>> imposes() {
    return imposes;
  }

  /** See {@link #honouring}. */
  public List<Class<? extends Requirement>> honours() {
    return honours;
  }

  /** See {@link #needing}. */
  public List<Kind> needs() {
    return needs;
  }

  /**
   * Whether a pricer so declared can work under a requirement. Every pricer can under a {@link
   * LinearTerm} or a {@link Tightening}.
   */
  public boolean canHonour(Class<? extends Requirement> type) {
    boolean layouts = LayoutRule.class.isAssignableFrom(type);
    return type == LinearTerm.class
        || Tightening.class.isAssignableFrom(type)
        || honours.stream()
            .anyMatch(known ->
                known.isAssignableFrom(type)
                    && (!layouts || LayoutRule.class.isAssignableFrom(known)));
  }
}
