package org.packwright.ui.node;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.packwright.api.run.NodeDetail;
import org.packwright.record.BoundOrigin;
import org.packwright.record.Figures;
import org.packwright.record.KeptDetail;
import org.packwright.record.Round;
import org.packwright.record.TreeNode;
import org.packwright.ui.state.Contributions;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.PageOrMessage;
import org.packwright.ui.widgets.Ui;
import org.packwright.workbench.NodeTab;
import org.packwright.workbench.Workbench;

/** A node's columns, then the contributed tabs, then its duals, rounds, cuts and decisions. */
final class NodeTabs {
  private record Dual(String row, String size, String demand, double value) {}

  private record Change(String text, String origin, String activity, String dual) {}

  private record Numbered(int number, Round round) {}

  private final CTabFolder tabs;
  private final PageOrMessage master;
  private final ColumnsCanvas columns;
  private final DataTable<Dual> duals;
  private final DataTable<Change> changes;
  private final DataTable<Numbered> rounds;
  private final DataTable<TreeNode> decisions;
  private final Map<NodeTab, CTabItem> contributed = new IdentityHashMap<>();

  NodeTabs(Composite parent, Workspace workspace, Workbench workbench) {
    tabs = Ui.tabs(parent);
    master = new PageOrMessage(tabs);
    GridLayoutFactory.fillDefaults().applyTo(master.page());
    columns = Ui.fill(new ColumnsCanvas(master.page()));
    duals =
        new DataTable<Dual>(tabs)
            .text("Row", 5, Dual::row)
            .number("Size", 2, Dual::size)
            .number("Demand", 2, Dual::demand)
            .number("Dual", 2, dual -> Figures.of(dual.value()));
    changes =
        new DataTable<Change>(tabs)
            .text("Cut or reduction", 4, Change::text)
            .text("From", 2, Change::origin)
            .number("Activity", 1, Change::activity)
            .number("Dual", 1, Change::dual);
    rounds =
        new DataTable<Numbered>(tabs)
            .text("#", 1, row -> Integer.toString(row.number()))
            .text("Pricer", 3, row -> row.round().pricer())
            .number("LP value", 2, row -> Figures.of(row.round().lpValue()))
            .number(
                "Lagrangian",
                2,
                row ->
                    Figures.beside(
                        row.round().lagrangianBound(), Math.ceil(row.round().lagrangianBound())))
            .number("Red. cost", 2, row -> Figures.of(row.round().reducedCost()))
            .number("New", 1, row -> Integer.toString(row.round().columnsAdded()))
            .onSelect(row -> workspace.sessions.selectRound(row.number() - 1));
    decisions =
        new DataTable<TreeNode>(tabs)
            .text("Node", 1, node -> Integer.toString(node.id()))
            .text("Decision", 5, node -> node.parent() == null ? "none: the root" : node.decision())
            .number("LP value", 1, TreeNode::lpLabel)
            .number(
                "Bound",
                1,
                node ->
                    Figures.of(node.bound())
                        + (node.boundOrigin() == BoundOrigin.INHERITED
                            ? ", inherited"
                            : node.boundOrigin() == BoundOrigin.LIFTED ? ", lifted" : ""));
    Ui.tab(tabs, "Bins", master.root()).setToolTipText("The master's columns, drawn as bins");
    Ui.tab(tabs, "Duals", duals.table());
    Ui.tab(tabs, "Rounds", rounds.table());
    Ui.tab(tabs, "Cuts", changes.table()).setToolTipText("Cuts and reductions");
    Ui.tab(tabs, "Path", decisions.table()).setToolTipText("The decisions from the root down");
    workspace.nodeTabs.changed.bind(tabs, () -> follow(workspace.nodeTabs.all(), workbench));
  }

  private void follow(List<NodeTab> all, Workbench workbench) {
    for (NodeTab gone : contributed.keySet().stream().filter(tab -> !all.contains(tab)).toList()) {
      CTabItem item = Objects.requireNonNull(contributed.remove(gone));
      item.getControl().dispose();
      item.dispose();
    }
    for (NodeTab tab : all) {
      contributed.computeIfAbsent(
          tab,
          _ -> {
            String title = Ui.tabText(tab.title());
            CTabItem item = new CTabItem(tabs, SWT.NONE, 1 + all.indexOf(tab));
            item.setText(title);
            item.setControl(Contributions.createSafely(tabs, area -> tab.create(area, workbench)));
            return item;
          });
    }
  }

  void showNode(TreeNode node, OptionalInt round) {
    List<Round> all = node.rounds();
    rounds.setRows(
        IntStream.range(0, all.size()).mapToObj(k -> new Numbered(k + 1, all.get(k))).toList());
    rounds
        .table()
        .setSelection(
            round.isEmpty() ? -1 : rounds.positionOf(row -> row.number() == round.getAsInt() + 1));
    decisions.setRows(node.path());
  }

  void showMaster(TreeNode node, KeptDetail kept, String title, String whyNone) {
    NodeDetail detail =
        kept.get().orElse(new NodeDetail(List.of(), List.of(), List.of(), 0, List.of()));
    if (kept.get().isPresent()) {
      master.showPage();
      columns.setPrintTitle(title);
      columns.show(detail, node.tree().binTypes());
    } else {
      master.showMessage(whyNone);
    }
    duals.setRows(
        Stream.concat(
                detail.items().stream()
                    .map(row ->
                        new Dual(
                            row.name(),
                            LongStream.of(row.size())
                                .mapToObj(Long::toString)
                                .collect(Collectors.joining(" × ")),
                            Long.toString(row.demand()),
                            row.dual())),
                detail.rows().stream()
                    .filter(row -> !row.cut())
                    .map(row -> new Dual(row.text(), "", "", row.dual())))
            .toList());
    changes.setRows(changesOf(node, detail));
  }

  /** Each cut once: with who found it here, and with its figures if the master holds it. */
  private static List<Change> changesOf(TreeNode node, NodeDetail detail) {
    Map<String, Change> byText = new LinkedHashMap<>();
    node.tightenings()
        .forEach(step ->
            step.changes()
                .forEach(text -> byText.put(text, new Change(text, step.component(), "", ""))));
    detail.rows().stream()
        .filter(NodeDetail.SideRow::cut)
        .forEach(row ->
            byText.compute(
                row.text(),
                (text, found) ->
                    new Change(
                        text,
                        found == null ? "its parent" : found.origin(),
                        Figures.of(row.activity()),
                        Figures.of(row.dual()))));
    return List.copyOf(byText.values());
  }
}
