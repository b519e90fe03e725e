package org.packwright.ui.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MToolItem;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.io.Json;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Ui;
import org.packwright.workbench.WorkbenchView;

/**
 * The window's perspectives: it shows views in them, follows contributed views, and remembers and
 * resets them.
 */
public final class WindowLayout {
  private static final String KEY = "layout";
  private static final String FORMAT = "packwright-layout/1";
  private static final String CONTRIBUTED =
      "bundleclass://org.packwright.ui/" + ContributedPart.class.getName();
  private static final Point LARGEST_WINDOW = new Point(1600, 960);

  private final MWindow window;
  private final MPerspectiveStack perspectives;
  private final EModelService models;
  private final Workspace workspace;
  private final LayoutMemento memento;
  private final Map<String, Fields> defaults = new HashMap<>();

  /** Puts the remembered layout in place of the model's, before anything is on screen. */
  public WindowLayout(MWindow window, EModelService models, Workspace workspace) {
    this.window = window;
    this.models = models;
    this.workspace = workspace;
    perspectives = (MPerspectiveStack) window.getChildren().getFirst();
    memento = new LayoutMemento(models, this::placeholder);
    perspectives
        .getChildren()
        .forEach(perspective ->
            defaults.put(perspective.getElementId(), LayoutMemento.capture(perspective)));
    try {
      Fields stored = Json.parse(workspace.preferences.get(KEY, "{}"));
      restore(stored.text("format", "").equals(FORMAT) ? stored : Fields.EMPTY);
    } catch (InputException e) {
      restore(Fields.EMPTY);
    }
    workspace.views.changed.listen(this::followContributions);
  }

  private void restore(Fields stored) {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setWidth(
        Math.clamp(stored.whole("width", LARGEST_WINDOW.x), screen.width / 3, screen.width));
    window.setHeight(
        Math.clamp(stored.whole("height", LARGEST_WINDOW.y), screen.height / 3, screen.height));
    window.setX(screen.x + (screen.width - window.getWidth()) / 2);
    window.setY(screen.y + (screen.height - window.getHeight()) / 2);
    perspectives.setSelectedElement(perspectives.getChildren().getFirst());
    for (MPerspective perspective : perspectives.getChildren()) {
      String id = perspective.getElementId();
      perspective.getChildren().clear();
      perspective
          .getChildren()
          .add(memento.build(stored.has(id) ? stored.object(id) : defaultOf(perspective)));
      if (id.equals(stored.text("perspective", ""))) {
        perspectives.setSelectedElement(perspective);
      }
    }
    markPerspective();
  }

  private Fields defaultOf(MPerspective perspective) {
    return Objects.requireNonNull(defaults.get(perspective.getElementId()));
  }

  /** Stores the layout for the next start. */
  public void remember() {
    Fields json =
        Fields.of(
            "format",
            FORMAT,
            "width",
            window.getWidth(),
            "height",
            window.getHeight(),
            "perspective",
            active().getElementId());
    for (MPerspective perspective : perspectives.getChildren()) {
      json = json.with(perspective.getElementId(), LayoutMemento.capture(perspective));
    }
    workspace.preferences.set(KEY, Json.line(json));
  }

  /** Gives the perspective on show its first layout again. */
  public void reset() {
    MPerspective old = active();
    // A view that is minimised has a button in the window's trim, which would outlive it.
    within(old)
        .toList()
        .forEach(element ->
            List.of(IPresentationEngine.MAXIMIZED, IPresentationEngine.MINIMIZED)
                .forEach(element.getTags()::remove));
    MPerspective fresh = models.createModelElement(MPerspective.class);
    fresh.setElementId(old.getElementId());
    fresh.setLabel(old.getLabel());
    fresh.getChildren().add(memento.build(defaultOf(old)));
    perspectives.getChildren().add(perspectives.getChildren().indexOf(old), fresh);
    parts().switchPerspective(fresh);
    old.setToBeRendered(false);
    perspectives.getChildren().remove(old);
  }

  public void switchTo(String perspective) {
    perspectives.getChildren().stream()
        .filter(found -> found.getElementId().equals(perspective))
        .forEach(parts()::switchPerspective);
    markPerspective();
  }

  private void markPerspective() {
    for (MPerspective perspective : perspectives.getChildren()) {
      models
          .findElements(window, perspective.getElementId() + ".tool", MToolItem.class)
          .forEach(tool -> tool.setSelected(perspective == active()));
    }
  }

  /** The views that can be opened right now, the workbench's own first. */
  public List<MPart> views() {
    workspace.views.all().forEach(view -> part(view.id()));
    return window.getSharedElements().stream()
        .map(MPart.class::cast)
        .filter(this::isAvailable)
        .toList();
  }

  /** Brings a view to the front if it is open. */
  public void reveal(String view) {
    if (placeholders(active(), view).anyMatch(MUIElement::isToBeRendered)) {
      open(view);
    }
  }

  /** Opens a view in the perspective on show, and activates it. */
  public void open(String view) {
    MPart part = part(view);
    if (isAvailable(part)) {
      render(placeholders(active(), view).findFirst().orElseGet(() -> add(view)));
      parts().showPart(part, EPartService.PartState.ACTIVATE);
    }
  }

  /** The object behind a view, if it has been made. */
  public <T> Optional<T> view(String id, Class<T> type) {
    return Optional.ofNullable(part(id).getObject()).map(type::cast);
  }

  /**
   * A view that is new here is opened, one that has gone is closed, and one that is back returns to
   * its place.
   */
  public void followContributions() {
    if (window.getContext() == null) {
      return;
    }
    for (MPerspective perspective : perspectives.getChildren()) {
      for (MPlaceholder placeholder : placeholders(perspective, null).toList()) {
        boolean available = isAvailable(part(placeholder.getElementId()));
        if (!available && placeholder.isToBeRendered()) {
          placeholder.getTags().add(LayoutMemento.AWAITED);
          placeholder.setToBeRendered(false);
        } else if (available && placeholder.getTags().remove(LayoutMemento.AWAITED)) {
          render(placeholder);
        }
      }
    }
    for (WorkbenchView view : workspace.views.all()) {
      part(view.id()).setLabel(Ui.tabText(view.title()));
      if (perspectives.getChildren().stream()
          .flatMap(perspective -> placeholders(perspective, view.id()))
          .findAny()
          .isEmpty()) {
        open(view.id());
      }
    }
  }

  private MPlaceholder add(String view) {
    MPlaceholder placeholder = placeholder(view);
    MPartStack stack =
        within(active())
            .filter(MPartStack.class::isInstance)
            .map(MPartStack.class::cast)
            .reduce((_, later) -> later)
            .orElseGet(() -> {
              MPartStack first = models.createModelElement(MPartStack.class);
              active().getChildren().add(first);
              return first;
            });
    stack.getChildren().add(placeholder);
    return placeholder;
  }

  private static void render(MPlaceholder placeholder) {
    for (MUIElement element = placeholder;
        element != null && !(element instanceof MPerspective);
        element = element.getParent()) {
      element.setToBeRendered(true);
    }
  }

  private MPlaceholder placeholder(String view) {
    MPlaceholder placeholder = models.createModelElement(MPlaceholder.class);
    placeholder.setElementId(view);
    placeholder.setRef(part(view));
    placeholder.setCloseable(true);
    placeholder.setToBeRendered(isAvailable(part(view)));
    return placeholder;
  }

  /** The part of a view; for an id that the model lacks, a new one that holds a contribution. */
  private MPart part(String view) {
    return window.getSharedElements().stream()
        .filter(shared -> shared.getElementId().equals(view))
        .map(MPart.class::cast)
        .findFirst()
        .orElseGet(() -> {
          MPart part = models.createModelElement(MPart.class);
          part.setElementId(view);
          part.setLabel(contribution(view).map(found -> Ui.tabText(found.title())).orElse(view));
          part.setCloseable(true);
          part.setContributionURI(CONTRIBUTED);
          window.getSharedElements().add(part);
          return part;
        });
  }

  private boolean isAvailable(MPart part) {
    return !CONTRIBUTED.equals(part.getContributionURI())
        || contribution(part.getElementId()).isPresent();
  }

  private Optional<WorkbenchView> contribution(String view) {
    return workspace.views.all().stream().filter(found -> found.id().equals(view)).findFirst();
  }

  /** A perspective's placeholders for one view, or for all. */
  private static Stream<MPlaceholder> placeholders(
      MPerspective perspective, @Nullable String view) {
    return Stream.concat(
            within(perspective), perspective.getWindows().stream().flatMap(WindowLayout::within))
        .filter(element ->
            element instanceof MPlaceholder
                && (view == null || view.equals(element.getElementId())))
        .map(MPlaceholder.class::cast);
  }

  private static Stream<MUIElement> within(MUIElement element) {
    return Stream.concat(
        Stream.of(element),
        element instanceof MElementContainer<?> container
            ? container.getChildren().stream().flatMap(WindowLayout::within)
            : Stream.of());
  }

  private MPerspective active() {
    return perspectives.getSelectedElement();
  }

  private EPartService parts() {
    return window.getContext().get(EPartService.class);
  }
}
