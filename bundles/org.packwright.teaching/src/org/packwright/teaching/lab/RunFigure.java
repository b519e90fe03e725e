package org.packwright.teaching.lab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.run.Event;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.run.Result;
import org.packwright.api.solve.Node;

/** A figure of a run by its name in a lab, such as {@code root.lp} or {@code round.2.dual.1}. */
public record RunFigure(String name) {
  private static final List<String> PLAIN =
      List.of(
          "value",
          "nodes",
          "rounds",
          "depth",
          "unresolved",
          "root.lp",
          "root.bound",
          "root.rounds",
          "root.cuts",
          "root.uncutLp",
          "root.roundedUp");
  private static final Pattern OF_ROUND =
      Pattern.compile("round\\.([1-9]\\d{0,5})\\.(lp|bound|reducedCost|dual\\.([1-9]\\d{0,5}))");

  static RunFigure parse(String name, Fields where) {
    if (!PLAIN.contains(name) && !OF_ROUND.matcher(name).matches()) {
      throw where.fault(
          "unknown figure \""
              + name
              + "\"; the figures are "
              + String.join(", ", PLAIN)
              + ", and round.N.lp, .bound, .reducedCost and .dual.ROW");
    }
    return new RunFigure(name);
  }

  /** The figure, once the run has got far enough for it to be final. */
  public OptionalDouble of(List<Event> run) {
    List<Event> root =
        run.stream()
            .dropWhile(event -> !(event instanceof Event.NodeStarted))
            .takeWhile(event -> !(event instanceof Event.NodeFinished))
            .toList();
    Matcher round = OF_ROUND.matcher(name);
    Optional<Double> figure;
    if (round.matches()) {
      figure =
          all(root, Event.PricingRound.class)
              .skip(Integer.parseInt(round.group(1)) - 1L)
              .findFirst()
              .map(found -> ofRound(found, round));
    } else if (name.startsWith("root.")) {
      figure =
          all(run, Event.NodeFinished.class)
              .findFirst()
              .filter(end -> end.outcome() != Event.Outcome.UNRESOLVED || isComplete(run))
              .map(end -> ofRoot(root, end));
    } else {
      figure = Optional.of(run).filter(RunFigure::isComplete).map(this::ofRun);
    }
    return figure.stream().mapToDouble(Double::doubleValue).filter(Double::isFinite).findFirst();
  }

  /** What the student has to wait for. */
  public String awaited() {
    Matcher round = OF_ROUND.matcher(name);
    return round.matches()
        ? "round "
            + round.group(1)
            + " of the root is priced"
            + (name.endsWith("bound") ? " exactly" : "")
        : name.startsWith("root.") ? "the root is finished" : "the run has ended by itself";
  }

  /** A run that was cancelled or ran out of time has figures that no second run would repeat. */
  private static boolean isComplete(List<Event> run) {
    return !run.isEmpty()
        && run.getLast() instanceof Event.Finished end
        && end.result().status() != Result.Status.ERROR
        && (end.result().status() == Result.Status.OPTIMAL
            || !end.result().message().matches("(?s).*(cancelled|time limit).*"));
  }

  private static double ofRound(Event.PricingRound round, Matcher name) {
    return switch (name.group(2)) {
      case "lp" -> round.lpValue();
      case "bound" -> round.lagrangianBound();
      case "reducedCost" -> round.reducedCost();
      default ->
          round.detail().get().items().stream()
              .skip(Integer.parseInt(name.group(3)) - 1L)
              .mapToDouble(NodeDetail.ItemRow::dual)
              .findFirst()
              .orElse(Double.NaN);
    };
  }

  private double ofRoot(List<Event> root, Event.NodeFinished end) {
    return switch (name) {
      case "root.lp" -> end.lpValue();
      case "root.bound" -> end.bound();
      case "root.rounds" -> all(root, Event.PricingRound.class).count();
      case "root.cuts" ->
          all(root, Event.NodeTightened.class).mapToInt(step -> step.changes().size()).sum();
      case "root.uncutLp" ->
          all(
                  root.stream()
                      .takeWhile(event -> !(event instanceof Event.NodeTightened))
                      .toList(),
                  Event.PricingRound.class)
              .mapToDouble(Event.PricingRound::lpValue)
              .reduce((_, later) -> later)
              .orElse(Double.NaN);
      default ->
          end.detail()
              .get()
              .map(master ->
                  master.columns().stream()
                      .mapToDouble(bin -> bin.cost() * Math.ceil(bin.value() - Node.TOLERANCE))
                      .sum())
              .orElse(Double.NaN);
    };
  }

  private double ofRun(List<Event> run) {
    Result result = ((Event.Finished) run.getLast()).result();
    return switch (name) {
      case "value" ->
          result.hasPacking() ? result.objective().getFirst().doubleValue() : Double.NaN;
      case "nodes" -> result.nodes();
      case "rounds" -> all(run, Event.PricingRound.class).count();
      case "unresolved" ->
          all(run, Event.NodeFinished.class)
              .filter(end -> end.outcome() == Event.Outcome.UNRESOLVED)
              .count();
      default -> {
        Map<Integer, Integer> depths = new HashMap<>();
        all(run, Event.NodeCreated.class)
            .forEach(node -> depths.put(node.node(), depths.getOrDefault(node.parent(), -1) + 1));
        yield depths.values().stream().mapToInt(Integer::intValue).max().orElse(0);
      }
    };
  }

  private static <T> Stream<T> all(List<Event> events, Class<T> type) {
    return events.stream().filter(type::isInstance).map(type::cast);
  }
}
