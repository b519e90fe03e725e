package org.packwright.models;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;

/**
 * Builds the reduced flow graph of a bin type. It walks the states of the knapsack recursion, large
 * items first, and names each by the greatest load from which all its completions still fit; states
 * of one name become one node. A second pass does the same with the least load that covers all ways
 * to a node.
 */
final class FlowGraphBuilder {
  /** A class that fits; {@code scarce} if its demand, not the room, limits the copies in a bin. */
  private record Piece(int item, ResourceLoad size, int most, boolean scarce) {}

  /** About to decide on a further copy of a piece; copies are counted for scarce pieces only. */
  private record State(int piece, int copies, ResourceLoad load) {}

  private record Step(ResourceLoad from, ResourceLoad to, int item, ResourceLoad size) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final ResourceLoad capacity;
  private final ResourceLoad nothing;
  private final Map<State, ResourceLoad> names = new HashMap<>();
  private final Set<Step> steps = new LinkedHashSet<>();

  FlowGraphBuilder(PatternProblem problem, int binType) {
    // Items without any size take one more resource, or their arcs would be loops.
    long sizeless =
        IntStream.range(0, problem.items().size())
            .filter(i -> isSizeless(problem.item(i)))
            .mapToLong(i -> problem.mostCopies(binType, i))
            .sum();
    capacity = extended(problem.binType(binType).capacity(), sizeless);
    nothing = capacity.zero();
    for (int i = 0; i < problem.items().size(); i++) {
      ItemClass item = problem.item(i);
      int most = problem.mostCopies(binType, i);
      if (most > 0) {
        pieces.add(
            new Piece(
                i, extended(item.size(), isSizeless(item) ? 1 : 0), most, most == item.count()));
      }
    }
    pieces.sort(Comparator.comparingDouble(piece -> -piece.size().shareOf(capacity)));
  }

  /** The graph, unless it takes more states or arcs than allowed, or the signal says stop. */
  Optional<FlowGraph> build(long stateLimit, long arcLimit, StopSignal stop) {
    Deque<State> open = new ArrayDeque<>(List.of(new State(0, 0, nothing)));
    while (!open.isEmpty()) {
      if (names.size() + open.size() > stateLimit || steps.size() > arcLimit || stop.shouldStop()) {
        return Optional.empty();
      }
      State state = open.getFirst();
      name(state).ifPresentOrElse(open::push, open::pop);
    }
    return Optional.of(merged());
  }

  /** Names a state, or returns a successor that needs its name first. */
  private Optional<State> name(State state) {
    if (state.piece() == pieces.size()) {
      names.put(state, capacity);
      return Optional.empty();
    }
    State skipped = stateAt(state.piece() + 1, state.load());
    ResourceLoad afterSkipping = names.get(skipped);
    if (afterSkipping == null) {
      return Optional.of(skipped);
    }
    Piece piece = pieces.get(state.piece());
    ResourceLoad name = afterSkipping;
    if (piece.size().fitsIn(capacity.minus(state.load()))) {
      State taken = taking(state, piece);
      ResourceLoad afterTaking = names.get(taken);
      if (afterTaking == null) {
        return Optional.of(taken);
      }
      name = name.min(afterTaking.minus(piece.size()));
      steps.add(new Step(name, afterTaking, piece.item(), piece.size()));
    }
    if (!name.equals(afterSkipping)) {
      steps.add(new Step(name, afterSkipping, FlowGraph.LOSS, nothing));
    }
    names.put(state, name);
    return Optional.empty();
  }

  private State taking(State state, Piece piece) {
    ResourceLoad load = state.load().plus(piece.size());
    int copies = piece.scarce() ? state.copies() + 1 : 0;
    return copies == piece.most()
        ? stateAt(state.piece() + 1, load)
        : new State(state.piece(), copies, load);
  }

  /** The state at the first piece from a given one on that fits. */
  private State stateAt(int first, ResourceLoad load) {
    ResourceLoad room = capacity.minus(load);
    int piece = first;
    while (piece < pieces.size() && !pieces.get(piece).size().fitsIn(room)) {
      piece++;
    }
    return new State(piece, 0, load);
  }

  private FlowGraph merged() {
    List<Step> ordered = steps.stream().sorted(Comparator.comparing(Step::from)).toList();
    Map<ResourceLoad, ResourceLoad> reached = new HashMap<>();
    for (Step step : ordered) {
      reached.merge(
          step.to(),
          reached.getOrDefault(step.from(), nothing).plus(step.size()),
          ResourceLoad::max);
    }
    List<ResourceLoad> nodes =
        Stream.concat(Stream.of(nothing), reached.values().stream()).distinct().sorted().toList();
    ToIntFunction<ResourceLoad> nodeOf =
        name -> Collections.binarySearch(nodes, reached.getOrDefault(name, nothing));
    return new FlowGraph(
        nodes.size(),
        ordered.stream()
            .map(step ->
                new FlowGraph.Arc(
                    nodeOf.applyAsInt(step.from()), nodeOf.applyAsInt(step.to()), step.item()))
            .filter(arc -> arc.tail() != arc.head())
            .distinct()
            .toList());
  }

  private static boolean isSizeless(ItemClass item) {
    return LongStream.of(item.size()).allMatch(size -> size == 0);
  }

  private static ResourceLoad extended(long[] amounts, long last) {
    return new ResourceLoad(
        LongStream.concat(LongStream.of(amounts), LongStream.of(last)).toArray());
  }
}
