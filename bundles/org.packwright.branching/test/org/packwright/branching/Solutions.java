package org.packwright.branching;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.packwright.api.component.Settings;
import org.packwright.api.model.BinType;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/** Nodes with made-up LP solutions, and what rules do with them. */
final class Solutions {
  /** A rule's answer, and the packings that it offered. */
  record Outcome(List<Branching> candidates, List<Packing> offers) {
    List<String> firstInWords(PatternProblem problem) {
      return candidates.getFirst().children().stream()
          .map(child -> child.getFirst().describe(problem))
          .toList();
    }
  }

  private Solutions() {}

  /** A problem with a bin type of capacity 20 in each resource for each cost. */
  static PatternProblem problem(List<ItemClass> items, long... costs) {
    long[] capacity = new long[items.getFirst().size().length];
    Arrays.fill(capacity, 20);
    return PatternProblem.of(
        items,
        IntStream.range(0, costs.length).mapToObj(t -> BinType.of("t" + t, capacity)).toList(),
        List.of(
            Objective.of(new Measure("cost", LinearTerm.perBin(costs), Measure.Skipped.PENALTY))));
  }

  static Outcome ask(BranchingRule rule, PatternProblem problem, Node.Share... solution) {
    return ask(rule, problem, problem, 0, List.of(solution));
  }

  static Outcome ask(
      BranchingRule rule,
      PatternProblem root,
      PatternProblem problem,
      long bound,
      List<Node.Share> solution) {
    List<Packing> offers = new ArrayList<>();
    Context context =
        stub(
            Context.class,
            (method, arguments) ->
                switch (method) {
                  case "settings" -> Settings.DEFAULTS;
                  case "root" -> root;
                  case "random" -> new Random(1);
                  case "offer" -> offers.add((Packing) arguments[0]);
                  default -> throw new UnsupportedOperationException(method);
                });
    Node node =
        stub(
            Node.class,
            (method, arguments) ->
                switch (method) {
                  case "problem" -> problem;
                  case "solution" -> solution;
                  case "bound" -> bound;
                  case "valueOf" -> valueOf(problem, solution, (Measure) arguments[0]);
                  default -> throw new UnsupportedOperationException(method);
                });
    return new Outcome(rule.start(context).candidates(node), offers);
  }

  static double valueOf(PatternProblem problem, List<Node.Share> solution, Measure measure) {
    double value = problem.fixedValue(measure);
    for (Node.Share share : solution) {
      value += share.value() * problem.valueOf(measure.term(), share.column());
    }
    for (int item = 0; item < problem.items().size(); item++) {
      double left = problem.item(item).count();
      for (Node.Share share : solution) {
        left -= share.value() * share.column().countOf(item);
      }
      value += measure.skipped() == Measure.Skipped.ONE ? Math.max(0, left) : 0;
    }
    return value;
  }

  private static <T> T stub(Class<T> type, BiFunction<String, Object[], Object> answers) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (_, method, arguments) -> answers.apply(method.getName(), arguments)));
  }
}
