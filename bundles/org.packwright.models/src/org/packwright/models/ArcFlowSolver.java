package org.packwright.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Solver;

/** The arc flow model: each bin is a path through the graph of its type. */
@Component
public final class ArcFlowSolver implements Solver {
  private static final Parameter<Integer> ARCS =
      Parameter.integer(
          "arcs", 500_000, 1, Integer.MAX_VALUE, "It gives up if the graphs would have more arcs.");
  private static final Parameter<Integer> STATES =
      Parameter.integer(
          "states",
          3_000_000,
          1,
          Integer.MAX_VALUE,
          "It gives up if a graph would have more nodes before its reduction.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "arc-flow",
              "Solves one MIP in which every bin is a path through a reduced graph of loads.")
          .citing(
              "Brandão and Pedroso (2016), Bin packing and related problems: general arc-flow formulation with graph compression")
          .with(ARCS, STATES)
          .needing(Kind.MIP);

  /** A bin type's graph in the model: the variable that counts its bins, and one for each arc. */
  private record Network(int binType, FlowGraph graph, int bins, int[] flows) {
    Packing packing(double[] values) {
      Packing paths =
          graph.decompose(
              binType, IntStream.of(flows).mapToLong(flow -> Math.round(values[flow])).toArray());
      long empty = Math.max(0, Math.round(values[bins]) - paths.binCount());
      return paths.plus(new Packing(Map.of(Column.of(binType), empty)));
    }
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return PackingMip.objectionToSplitting(problem);
  }

  @Override
  public void solve(Control control) {
    PatternProblem problem = control.root();
    PackingMip mip = new PackingMip(problem);
    List<Network> networks = new ArrayList<>();
    long arcs = 0;
    for (int t = 0; t < problem.binTypes().size(); t++) {
      Optional<FlowGraph> graph =
          new FlowGraphBuilder(problem, t)
              .build(control.settings().get(STATES), control.settings().get(ARCS) - arcs, control);
      if (graph.isEmpty()) {
        if (!control.shouldStop()) {
          control.log(
              "gave up: the graph of "
                  + problem.binType(t).name()
                  + " exceeds arc-flow.states or arc-flow.arcs");
        }
        return;
      }
      arcs += graph.get().arcs().size();
      networks.add(addNetwork(mip, problem, t, graph.get()));
    }
    control.log("the reduced graphs have " + arcs + " arcs");
    control.prove(
        mip.solve(
            control,
            Long.MAX_VALUE,
            values ->
                networks.stream()
                    .map(network -> network.packing(values))
                    .reduce(Packing.EMPTY, Packing::plus)));
  }

  private static Network addNetwork(
      PackingMip mip, PatternProblem problem, int binType, FlowGraph graph) {
    long items = problem.items().stream().mapToLong(ItemClass::count).sum();
    long mostBins = Math.max(problem.binType(binType).least(), items);
    int bins = mip.addBins(Column.of(binType), mostBins);
    List<Map<Integer, Long>> balances = PackingMip.emptyRows(graph.nodes());
    balances.getFirst().put(bins, 1L);
    balances.getLast().merge(bins, -1L, Long::sum);
    int[] flows = new int[graph.arcs().size()];
    for (int a = 0; a < flows.length; a++) {
      FlowGraph.Arc arc = graph.arcs().get(a);
      flows[a] =
          arc.item() == FlowGraph.LOSS
              ? mip.model().addInteger(0, 0, mostBins)
              : mip.addCopies(binType, arc.item(), problem.item(arc.item()).count());
      balances.get(arc.tail()).put(flows[a], -1L);
      balances.get(arc.head()).put(flows[a], 1L);
    }
    balances.forEach(balance -> mip.model().addRow(0, 0, balance));
    return new Network(binType, graph, bins, flows);
  }
}
