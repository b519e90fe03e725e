package org.packwright.testkit;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.MipResult;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Solver;

/**
 * One stage of a run, as a component under test sees it. LP solutions come from the engine; the kit
 * decides what the component is asked, and checks what it offers.
 */
final class Trial implements Context {
  private static final int DEPTH = 3;

  private final Solver.Control control;
  private final Subject subject;
  private final RandomGenerator dice;
  private final Map<PatternProblem, List<Packing>> packings = new IdentityHashMap<>();
  private final Function<PatternProblem, List<Packing>> oracle;
  private PatternProblem current;
  private int answers;

  /** Takes what lists all packings of a node, or at least some optimal ones. */
  Trial(Solver.Control control, Subject subject, Function<PatternProblem, List<Packing>> oracle) {
    this.oracle = oracle;
    this.control = control;
    this.subject = subject;
    dice = new SplittableRandom(control.random().nextLong());
    current = control.root();
  }

  /** The kit's own random numbers. */
  RandomGenerator dice() {
    return dice;
  }

  /** Counts an answer of the component that was not empty and has been checked. */
  void answered() {
    answers++;
  }

  boolean hasAnswers() {
    return answers > 0;
  }

  /** Names the problem that the component is asked about next, for the counter-example. */
  PatternProblem asking(PatternProblem problem) {
    current = problem;
    return problem;
  }

  Violation violation(String fault) {
    return new Violation(
        fault + (cutoff() == Long.MAX_VALUE ? "" : "\nThe cutoff is " + cutoff() + "."), current);
  }

  List<Packing> packings(PatternProblem problem) {
    return packings.computeIfAbsent(problem, oracle);
  }

  /** The packings that no component may lose. */
  List<Packing> belowCutoff(PatternProblem problem) {
    return packings(problem).stream()
        .filter(packing -> Oracle.value(problem, packing) < cutoff())
        .toList();
  }

  /** Mostly starts from a packing that is just short of the optimum, where mistakes cost most. */
  void drawCutoff() {
    TreeMap<Long, Packing> byValue = new TreeMap<>();
    packings(root())
        .forEach(packing -> byValue.putIfAbsent(Oracle.value(root(), packing), packing));
    int rank = List.of(0, 1, 1, 1, 2, Integer.MAX_VALUE).get(dice.nextInt(6));
    byValue.values().stream().skip(rank).findFirst().ifPresent(control::offer);
  }

  /** The root and a path of problems below it. */
  List<PatternProblem> path() {
    return Stream.iterate(root(), problem -> Narrowings.child(problem, dice, _ -> true))
        .limit(DEPTH)
        .distinct()
        .toList();
  }

  /** Asks about a problem's LP solution, if the engine would: the node must still be open. */
  void atNode(PatternProblem problem, Consumer<Node> question) {
    if (!shouldStop()) {
      Node node = relax(asking(problem));
      if (node.feasible() && node.bound() < cutoff() && !shouldStop()) {
        asking(node.problem());
        question.accept(node);
      }
    }
  }

  @Override
  public boolean offer(Packing packing) {
    PatternProblem root = root();
    for (Column column : packing.bins().keySet()) {
      if (column.binType() < 0
          || column.binType() >= root.binTypes().size()
          || (column.size() > 0 && column.item(column.size() - 1) >= root.items().size())) {
        throw violation(
            "it offered " + column + ", which is not over the original classes and bin types");
      }
    }
    Packing trimmed = root.trim(packing);
    String offered = "it offered " + Words.of(root, packing) + ", but ";
    for (Column column : trimmed.bins().keySet()) {
      Optional<String> fault = column.size() == 0 ? Optional.empty() : root.faultOf(column);
      if (fault.isPresent()) {
        throw violation(offered + fault.get());
      }
    }
    long[] packed = trimmed.packed(root.items().size());
    for (int item = 0; item < packed.length; item++) {
      if (packed[item] < root.item(item).required()) {
        throw violation(offered + "a copy of " + root.item(item).name() + " is missing");
      }
    }
    if (subject.kind() == Kind.HEURISTIC) {
      answered();
    }
    return control.offer(packing);
  }

  @Override
  public Settings settings() {
    return subject.settings();
  }

  @Override
  public PatternProblem root() {
    return control.root();
  }

  @Override
  public RandomGenerator random() {
    return control.random();
  }

  @Override
  public Optional<Packing> best() {
    return control.best();
  }

  @Override
  public long cutoff() {
    return control.cutoff();
  }

  @Override
  public long bound() {
    return control.bound();
  }

  @Override
  public boolean shouldStop() {
    return control.shouldStop();
  }

  @Override
  public double secondsLeft() {
    return control.secondsLeft();
  }

  @Override
  public LinearProgram newLinearProgram() {
    needs(Kind.LP);
    return control.newLinearProgram();
  }

  @Override
  public MipResult solveMip(MipModel model, MipOptions options, StopSignal stop) {
    needs(Kind.MIP);
    return control.solveMip(model, options, stop);
  }

  private void needs(Kind kind) {
    if (!subject.descriptor().needs().contains(kind)) {
      throw new Violation("it uses a back end without declaring needing(Kind." + kind + ")");
    }
  }

  @Override
  public Node relax(PatternProblem problem) {
    return control.relax(problem);
  }

  @Override
  public long explore(PatternProblem problem, long nodeLimit) {
    long before = cutoff();
    long bound = control.explore(problem, nodeLimit);
    if (subject.kind() == Kind.HEURISTIC && cutoff() < before) {
      answered();
    }
    return bound;
  }

  @Override
  public void log(String message) {
    control.log(message);
  }
}
