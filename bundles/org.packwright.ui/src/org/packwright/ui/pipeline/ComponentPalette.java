package org.packwright.ui.pipeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.ui.widgets.Ui;

/** The components that pipelines can name right now, by kind. */
final class ComponentPalette {
  private record Offer(PickedComponent pick, String label) {}

  /** The phases that have offers, each with its own. */
  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return PipelinePhase.ALL.stream().filter(this::hasChildren).toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return parent instanceof PipelinePhase phase ? offers(phase.kind()).toArray() : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return element instanceof Offer offer ? PipelinePhase.of(offer.pick().kind()) : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return getChildren(element).length > 0;
    }
  }

  private final Catalog catalog;
  private final TreeViewer viewer;
  private final Text filter;
  private Kind open = Kind.PRICER;

  ComponentPalette(
      Composite parent,
      Catalog catalog,
      Consumer<PickedComponent> onPick,
      Consumer<PickedComponent> onAdd) {
    this.catalog = catalog;
    filter = Ui.wide(new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH));
    filter.setMessage("Palette");
    filter.addListener(SWT.Modify, _ -> refresh());
    viewer = new TreeViewer(parent, SWT.SINGLE | SWT.BORDER);
    Ui.fill(viewer.getTree());
    viewer.setContentProvider(new Content());
    viewer.setLabelProvider(
        LabelProvider.createTextProvider(element ->
            element instanceof PipelinePhase phase
                ? phase.title() + " (" + offers(phase.kind()).size() + ")"
                : ((Offer) element).label()));
    viewer
        .getTree()
        .addListener(
            SWT.Selection,
            event -> {
              if (event.item != null && event.item.getData() instanceof Offer offer) {
                open = offer.pick().kind();
                onPick.accept(offer.pick());
              }
            });
    viewer.addDoubleClickListener(_ -> {
      if (viewer.getStructuredSelection().getFirstElement() instanceof Offer offer) {
        onAdd.accept(offer.pick());
      }
    });
    viewer.setInput(catalog);
  }

  private List<Offer> offers(Kind kind) {
    Map<String, String> labels = new LinkedHashMap<>();
    catalog.entries().stream()
        .filter(entry -> entry.kind() == kind && matches(entry.component().descriptor()))
        .forEach(entry -> labels.put(entry.id(), entry.id()));
    catalog.unavailable().stream()
        .filter(absent -> absent.kind() == kind && matches(absent.descriptor()))
        .forEach(absent ->
            labels.putIfAbsent(
                absent.descriptor().id(), absent.descriptor().id() + " (unavailable)"));
    return labels.entrySet().stream()
        .map(label -> new Offer(new PickedComponent(kind, label.getKey(), false), label.getValue()))
        .toList();
  }

  private boolean matches(Descriptor descriptor) {
    return (descriptor.id() + " " + descriptor.description() + " " + descriptor.source())
        .toLowerCase(Locale.ROOT)
        .contains(filter.getText().strip().toLowerCase(Locale.ROOT));
  }

  void refresh() {
    viewer.refresh();
    viewer.setExpandedElements(
        filter.getText().isBlank()
            ? new Object[] {PipelinePhase.of(open)}
            : PipelinePhase.ALL.toArray());
  }

  /** Opens one kind and closes the others. */
  void reveal(Kind kind) {
    open = kind;
    viewer.setExpandedElements(PipelinePhase.of(kind));
    Stream.of(viewer.getTree().getItems())
        .filter(TreeItem::getExpanded)
        .forEach(viewer.getTree()::setTopItem);
    viewer.getTree().deselectAll();
  }
}
