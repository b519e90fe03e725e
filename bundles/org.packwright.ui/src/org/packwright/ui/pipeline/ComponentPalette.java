package org.packwright.ui.pipeline;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.ui.widgets.Ui;

/** The components that pipelines can name right now, by kind. */
final class ComponentPalette {
  private final Catalog catalog;
  private final Tree tree;
  private final Text filter;
  private Kind open = Kind.PRICER;

  ComponentPalette(Composite parent, Catalog catalog, Consumer<Pick> onPick, Consumer<Pick> onAdd) {
    this.catalog = catalog;
    filter = Ui.wide(new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH));
    filter.setMessage("Palette");
    filter.addListener(SWT.Modify, _ -> refresh());
    tree = Ui.fill(new Tree(parent, SWT.SINGLE | SWT.BORDER));
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null
              && event.item.getData() instanceof Pick pick
              && !pick.id().isEmpty()) {
            open = pick.kind();
            onPick.accept(pick);
          }
        });
    tree.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item != null
              && event.item.getData() instanceof Pick pick
              && !pick.id().isEmpty()) {
            onAdd.accept(pick);
          }
        });
  }

  void refresh() {
    String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
    tree.removeAll();
    for (Phase phase : Phase.ALL) {
      Map<String, String> labels = new LinkedHashMap<>();
      catalog.entries().stream()
          .filter(entry ->
              entry.kind() == phase.kind() && matches(entry.component().descriptor(), wanted))
          .forEach(entry -> labels.put(entry.id(), entry.id()));
      catalog.unavailable().stream()
          .filter(absent -> absent.kind() == phase.kind() && matches(absent.descriptor(), wanted))
          .forEach(absent ->
              labels.putIfAbsent(
                  absent.descriptor().id(), absent.descriptor().id() + " (unavailable)"));
      if (!labels.isEmpty()) {
        TreeItem group = new TreeItem(tree, SWT.NONE);
        group.setText(phase.title() + " (" + labels.size() + ")");
        group.setData(new Pick(phase.kind(), "", false));
        labels.forEach((id, label) -> {
          TreeItem item = new TreeItem(group, SWT.NONE);
          item.setText(label);
          item.setData(new Pick(phase.kind(), id, false));
        });
        group.setExpanded(!wanted.isEmpty() || phase.kind() == open);
      }
    }
  }

  private static boolean matches(Descriptor descriptor, String wanted) {
    return (descriptor.id() + " " + descriptor.description() + " " + descriptor.source())
        .toLowerCase(Locale.ROOT)
        .contains(wanted);
  }

  /** Opens one kind and closes the others. */
  void reveal(Kind kind) {
    open = kind;
    for (TreeItem group : tree.getItems()) {
      group.setExpanded(((Pick) group.getData()).kind() == kind);
      if (group.getExpanded()) {
        tree.setTopItem(group);
      }
    }
    tree.deselectAll();
  }
}
