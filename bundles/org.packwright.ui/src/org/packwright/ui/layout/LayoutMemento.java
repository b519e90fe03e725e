package org.packwright.ui.layout;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;

/**
 * A perspective's sashes, stacks and views as JSON. Only these are remembered, and not the whole
 * application model, so that a later release's menus and views are never overridden by a stored
 * copy.
 */
record LayoutMemento(EModelService models, Function<String, MPlaceholder> placeholders) {
  /** The tag of a contributed view that would be open if its plug-in were there. */
  static final String AWAITED = "awaited";

  /** Views in windows of their own are left out; the View menu opens them again. */
  static Fields capture(MUIElement element) {
    Fields json =
        Fields.of("weight", Objects.requireNonNullElse(element.getContainerData(), "100"));
    return switch (element) {
      case MPartStack stack ->
          json.with(
                  "views",
                  stack.getChildren().stream()
                      .map(view ->
                          Fields.of(
                              "id",
                              view.getElementId(),
                              "open",
                              view.isToBeRendered() || view.getTags().contains(AWAITED)))
                      .toList())
              .with(
                  "front",
                  stack.getSelectedElement() == null
                      ? ""
                      : stack.getSelectedElement().getElementId());
      case MElementContainer<?> container ->
          json.with(
                  "horizontal", container instanceof MPartSashContainer sash && sash.isHorizontal())
              .with(
                  "children",
                  container.getChildren().stream().map(LayoutMemento::capture).toList());
      default ->
          json.with(
              "views",
              List.of(Fields.of("id", element.getElementId(), "open", element.isToBeRendered())));
    };
  }

  /**
   * The arrangement that was captured.
   *
   * @throws InputException if the JSON is malformed
   */
  MPartSashContainerElement build(Fields json) {
    if (!json.has("views") && json.rows("children").size() == 1) {
      MPartSashContainerElement only = build(json.rows("children").getFirst());
      only.setContainerData(json.text("weight"));
      return only;
    }
    MPartSashContainerElement built = json.has("views") ? stack(json) : sash(json);
    built.setContainerData(json.text("weight"));
    built.setToBeRendered(
        ((MElementContainer<?>) built).getChildren().stream().anyMatch(MUIElement::isToBeRendered));
    return built;
  }

  private MPartSashContainer sash(Fields json) {
    MPartSashContainer sash = models.createModelElement(MPartSashContainer.class);
    sash.setHorizontal(json.flag("horizontal", false));
    json.rows("children").forEach(child -> sash.getChildren().add(build(child)));
    return sash;
  }

  private MPartStack stack(Fields json) {
    MPartStack stack = models.createModelElement(MPartStack.class);
    for (Fields view : json.rows("views")) {
      MPlaceholder placeholder = placeholders.apply(view.text("id"));
      boolean available = placeholder.isToBeRendered();
      placeholder.setToBeRendered(available && view.flag("open", true));
      if (!available && view.flag("open", true)) {
        placeholder.getTags().add(AWAITED);
      }
      stack.getChildren().add(placeholder);
      if (placeholder.isToBeRendered()
          && (stack.getSelectedElement() == null
              || view.text("id").equals(json.text("front", "")))) {
        stack.setSelectedElement(placeholder);
      }
    }
    return stack;
  }
}
