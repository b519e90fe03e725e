package org.packwright.record;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.lp.LpRow;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Event;
import org.packwright.api.run.MasterAlgebra;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.run.Result;

/** Events as an engine sends them. */
final class Runs {
  static final String AWKWARD = "<b>\"a\" & \\N\u0001\nb";

  private static final PatternProblem PROBLEM =
      PatternProblem.of(
          List.of(ItemClass.of("a", 3, 4)),
          List.of(BinType.of("bin", 10)),
          List.of(Objective.of(Measure.of("bins", LinearTerm.perBin(1)))));

  private Runs() {}

  static NodeDetail detail() {
    NodeDetail.Bin bin = new NodeDetail.Bin(Column.of(0, 0, 0), 1, 1.5, 0);
    return new NodeDetail(
        List.of(new NodeDetail.ItemRow(0, AWKWARD, new long[] {4}, 3, 0.5)),
        List.of(new NodeDetail.SideRow("a cut", true, 1, -0.25)),
        List.of(bin),
        7,
        List.of(bin),
        Optional.of(
            new MasterAlgebra(
                0,
                1,
                false,
                false,
                List.of(new LpRow(Double.NEGATIVE_INFINITY, 1, new int[] {0}, new double[] {1})),
                List.of(),
                List.of(AWKWARD),
                Optional.of(
                    new MasterAlgebra.LagrangianProof(new double[] {0.5, -0.25}, 1.25, 0, 3, 1)))));
  }

  static Recorder begin(Recorder recorder) {
    recorder.on(
        new Event.Started(
            new Instance("three", Fields.of("problem", "bin-packing")),
            Pipeline.named("mine").use(Kind.PRICER, "greedy"),
            List.of("bins")));
    recorder.on(new Event.StageStarted(0, PROBLEM));
    recorder.on(new Event.NodeCreated(0, -1, 0, "", Double.NaN));
    return recorder;
  }

  static void solve(Recorder recorder, int node, Event.Outcome outcome) {
    recorder.on(new Event.NodeStarted(node));
    recorder.on(
        new Event.PricingRound(
            node, 1.5, Double.NEGATIVE_INFINITY, "greedy", -0.125, 1, Runs::detail));
    recorder.on(
        new Event.NodeFinished(node, outcome, "Because.", 1.5, 2, () -> Optional.of(detail())));
  }

  /** A root with an integral and a pruned child. */
  static Recorder small() {
    Recorder recorder = begin(new Recorder());
    recorder.on(new Event.BoundImproved(0.1, 0, BigDecimal.TWO, "continuous"));
    solve(recorder, 0, Event.Outcome.BRANCHED);
    recorder.on(new Event.NodeTightened(0, "rank-1", List.of("a cut")));
    recorder.on(new Event.NodeCreated(1, 0, 0, AWKWARD, 2));
    recorder.on(new Event.NodeCreated(2, 0, 0, "apart", 2));
    List<Fields> bins = List.of(Fields.of("type", "bin", "count", 2));
    recorder.on(new Event.PackingImproved(0.2, List.of(BigDecimal.TWO), "diving", 1, () -> bins));
    solve(recorder, 1, Event.Outcome.INTEGRAL);
    recorder.on(
        new Event.NodeFinished(
            2, Event.Outcome.PRUNED, "No better.", Double.NaN, 2, Optional::empty));
    recorder.on(new Event.Paused());
    recorder.on(new Event.Swapped(0.25, Pipeline.named("mine").use(Kind.PRICER, "labelling")));
    recorder.on(new Event.Logged(0.3, "diving", "done"));
    recorder.on(
        new Event.Progress(
            0.3, 0, 2, 0, List.of(new Event.Effort(Kind.PRICER, "greedy", 2, 1, 0.01))));
    recorder.on(
        new Event.Finished(
            new Result(
                "three",
                Result.Status.OPTIMAL,
                List.of(BigDecimal.TWO),
                List.of(BigDecimal.TWO),
                0.3,
                2,
                bins,
                "")));
    return recorder;
  }

  static SearchTree tree(int size, IntUnaryOperator parentOf) {
    RunModel model = new RunModel();
    for (int node = 0; node < size; node++) {
      model.apply(
          new Event.NodeCreated(node, node == 0 ? -1 : parentOf.applyAsInt(node), 0, "", 0));
    }
    return model.trees().getFirst();
  }
}
