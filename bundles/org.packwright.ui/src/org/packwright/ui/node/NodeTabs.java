package org.packwright.ui.node;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.packwright.api.run.NodeDetail;
import org.packwright.record.Figures;
import org.packwright.record.KeptDetail;
import org.packwright.record.Round;
import org.packwright.record.TreeNode;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.Placeholder;
import org.packwright.ui.widgets.Ui;

/** A node's columns, duals, cuts, rounds and decisions, a tab each. */
final class NodeTabs {
  private record Dual(String row, String size, String demand, double value) {}

  private record Change(String origin, String text, String activity, String dual) {}

  private record Numbered(int number, Round round) {}

  private final Placeholder master;
  private final ColumnsCanvas columns;
  private final DataTable<Dual> duals;
  private final DataTable<Change> changes;
  private final DataTable<Numbered> rounds;
  private final DataTable<TreeNode> decisions;
  private final CTabItem changesTab;
  private final CTabItem roundsTab;

  NodeTabs(Composite parent, IntConsumer onRound) {
    CTabFolder tabs = Ui.tabs(parent);
    master = new Placeholder(tabs);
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
            .text("Cut or reduction", 11, Change::text)
            .text("From", 5, Change::origin)
            .number("Activity", 3, Change::activity)
            .number("Dual", 3, Change::dual);
    rounds =
        new DataTable<Numbered>(tabs)
            .text("#", 4, row -> Integer.toString(row.number()))
            .text("Pricer", 14, row -> row.round().pricer())
            .number("LP value", 9, row -> Figures.of(row.round().lpValue()))
            .number("Lagrangian", 10, row -> Figures.of(row.round().lagrangianBound()))
            .number("Red. cost", 9, row -> Figures.of(row.round().reducedCost()))
            .number("New", 5, row -> Integer.toString(row.round().columnsAdded()))
            .onSelect(row -> onRound.accept(row.number() - 1));
    decisions =
        new DataTable<TreeNode>(tabs)
            .text("Node", 2, node -> Integer.toString(node.id()))
            .text("Decision", 9, node -> node.parent() == null ? "none: the root" : node.decision())
            .number("LP value", 3, node -> Figures.of(node.lpValue()))
            .number("Bound", 3, node -> Figures.of(node.bound()));
    Ui.tab(tabs, "Columns", master.root());
    Ui.tab(tabs, "Duals", duals.table());
    roundsTab = Ui.tab(tabs, "Rounds", rounds.table());
    changesTab = Ui.tab(tabs, "Cuts, reductions", changes.table());
    Ui.tab(tabs, "Decisions", decisions.table());
  }

  void showNode(TreeNode node) {
    List<Round> all = node.rounds();
    rounds.setRows(
        IntStream.range(0, all.size()).mapToObj(k -> new Numbered(k + 1, all.get(k))).toList());
    rounds.table().deselectAll();
    roundsTab.setText(" Rounds (" + all.size() + ") ");
    decisions.setRows(node.path());
  }

  void showMaster(TreeNode node, KeptDetail kept, String whyNone) {
    NodeDetail detail =
        kept.get().orElse(new NodeDetail(List.of(), List.of(), List.of(), 0, List.of()));
    if (kept.get().isPresent()) {
      master.showPage();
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
                                .collect(Collectors.joining(", ")),
                            Long.toString(row.demand()),
                            row.dual())),
                detail.rows().stream().map(row -> new Dual(row.text(), "", "", row.dual())))
            .toList());
    List<Change> rows =
        Stream.concat(
                node.tightenings().stream()
                    .flatMap(step ->
                        step.changes().stream()
                            .map(text -> new Change(step.component(), text, "", ""))),
                detail.rows().stream()
                    .filter(NodeDetail.SideRow::cut)
                    .map(row ->
                        new Change(
                            "in the master",
                            row.text(),
                            Figures.of(row.activity()),
                            Figures.of(row.dual()))))
            .toList();
    changes.setRows(rows);
    changesTab.setText(" Cuts, reductions (" + rows.size() + ") ");
  }
}
