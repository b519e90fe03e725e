package org.packwright.record;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Event;
import org.packwright.api.run.Result;

/** What is known of a run after some of its kept events. It belongs to one thread. */
public final class RunModel {
  /** A change of components in mid-run, after so many nodes were started. */
  public record Swap(double seconds, long nodes, String changes) {}

  private final List<Swap> swaps = new ArrayList<>();
  private final List<String> swapsAwaitingNode = new ArrayList<>();
  private Pipeline firstPipeline = Pipeline.DEFAULT;
  private final List<SearchTree> trees = new ArrayList<>();
  private final Map<Integer, TreeNode> nodes = new HashMap<>();
  private final Map<Integer, Curve> bounds = new HashMap<>();
  private final Map<Integer, Curve> values = new HashMap<>();
  private final List<Event.Logged> log = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();
  private Instance instance = new Instance("", Fields.EMPTY);
  private Pipeline pipeline = Pipeline.DEFAULT;
  private List<String> stageNames = List.of();
  private StageBegan stage = new StageBegan(0, List.of());
  private Event.Progress progress = new Event.Progress(0, 0, 0, 0, List.of());
  private Event.@Nullable PackingImproved packing;
  private @Nullable TreeNode current;
  private @Nullable Result result;
  private double seconds;
  private long rounds;
  private long solvedNodes;

  /** The model after all these events. */
  public static RunModel of(List<Event> events) {
    RunModel model = new RunModel();
    events.forEach(model::apply);
    return model;
  }

  /** Takes the next event, as a {@link Recorder} keeps it. */
  public void apply(Event event) {
    switch (event) {
      case Event.Started e -> {
        instance = e.instance();
        pipeline = e.pipeline();
        firstPipeline = pipeline;
        stageNames = e.stageNames();
      }
      case StageBegan e -> stage = e;
      case Event.BoundImproved e -> {
        bound(e.stage()).add(e.seconds(), e.bound());
        note(
            e.seconds(),
            e.component(),
            "bound "
                + e.bound().toPlainString()
                + (stageNames.size() > 1 ? " on " + stageName(e.stage()) : ""));
      }
      case Event.PackingImproved e -> improved(e);
      case Event.Progress e -> {
        progress = e;
        seconds = Math.max(seconds, e.seconds());
      }
      case Event.Logged e -> note(e.seconds(), e.component(), e.message());
      case Event.Swapped e -> swapped(e);
      case Omission e -> omissions.add(e.message());
      case Event.Finished e -> {
        result = e.result();
        note(
            e.result().seconds(),
            "result",
            (e.result().status().id() + " " + e.result().message()).strip());
      }
      case Event.NodeCreated e -> created(e);
      case Event.NodeStarted e -> {
        solvedNodes++;
        pass(e.node(), e);
      }
      case Round e -> {
        rounds++;
        pass(e.node(), e);
      }
      case Event.NodeTightened e -> pass(e.node(), e);
      case PendingMaster e -> pass(e.node(), e);
      case Closing e -> pass(e.node(), e);
      default -> {}
    }
  }

  private void created(Event.NodeCreated event) {
    TreeNode parent = nodes.get(event.parent());
    if (parent != null) {
      nodes.put(event.node(), parent.tree().add(event, parent));
    } else if (event.parent() < 0) {
      long earlier = trees.stream().filter(tree -> tree.stage() == event.stage()).count();
      String title = stageTitle(event.stage()) + (earlier > 0 ? ", tree " + (earlier + 1) : "");
      trees.add(new SearchTree(event.stage(), title, stage.binTypes()));
      nodes.put(event.node(), trees.getLast().add(event, null));
    }
  }

  private void pass(int id, Event event) {
    TreeNode node = nodes.get(id);
    if (node != null) {
      node.apply(event);
      node.setIncumbent(best(node.tree().stage()).last());
      current = node;
      if (node.state() == NodeState.SOLVING) {
        swapsAwaitingNode.forEach(node::markSwap);
        swapsAwaitingNode.clear();
      }
    }
  }

  private void swapped(Event.Swapped event) {
    String changes =
        PipelineDifference.between(pipeline, event.pipeline()).stream()
            .map(PipelineDifference::inWords)
            .collect(Collectors.joining("; "));
    pipeline = event.pipeline();
    if (!changes.isEmpty()) {
      note(event.seconds(), "pipeline", "changed: " + changes);
      swaps.add(new Swap(event.seconds(), solvedNodes, changes));
      if (current != null && current.state() == NodeState.SOLVING) {
        current.markSwap(changes);
      } else {
        swapsAwaitingNode.add(changes);
      }
    }
  }

  private void improved(Event.PackingImproved event) {
    packing = event;
    for (int s = 0; s < event.objective().size(); s++) {
      best(s).add(event.seconds(), event.objective().get(s));
    }
    node(event.node()).ifPresent(node -> node.tree().setBest(node));
    note(event.seconds(), event.component(), "packing of value " + inWords(event.objective()));
  }

  private void note(double time, String component, String message) {
    seconds = Math.max(seconds, time);
    log.add(new Event.Logged(time, component, message));
  }

  public Instance instance() {
    return instance;
  }

  /** The pipeline in use, after any swaps. */
  public Pipeline pipeline() {
    return pipeline;
  }

  /** The pipeline that the run started with. */
  public Pipeline firstPipeline() {
    return firstPipeline;
  }

  public List<Swap> swaps() {
    return swaps;
  }

  /** Values of the stages, with the stages' names if there are several. */
  public String inWords(List<BigDecimal> stageValues) {
    return Figures.named(stageValues, stageNames);
  }

  public int stageCount() {
    return Math.max(1, stageNames.size());
  }

  /** What a stage minimises. */
  public String stageName(int index) {
    return index < stageNames.size() ? stageNames.get(index) : "objective";
  }

  /** A stage's number and name. */
  public String stageTitle(int index) {
    return "Stage " + (index + 1) + ": " + stageName(index);
  }

  /** The stage that was last worked on. */
  public int stage() {
    return stage.stage();
  }

  public List<SearchTree> trees() {
    return trees;
  }

  public Optional<TreeNode> node(int id) {
    return Optional.ofNullable(nodes.get(id));
  }

  /** The node that was last worked on. */
  public Optional<TreeNode> current() {
    return Optional.ofNullable(current);
  }

  /** A stage's proven bound over time. */
  public Curve bound(int index) {
    return bounds.computeIfAbsent(index, _ -> new Curve());
  }

  /** The best packing's value in a stage over time. */
  public Curve best(int index) {
    return values.computeIfAbsent(index, _ -> new Curve());
  }

  public Optional<Event.PackingImproved> packing() {
    return Optional.ofNullable(packing);
  }

  public Event.Progress progress() {
    return progress;
  }

  /** The components' messages, with each new bound and packing. */
  public List<Event.Logged> log() {
    return log;
  }

  /** What was left out to fit the memory budget, a sentence each. */
  public List<String> omissions() {
    return omissions;
  }

  public Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  public double seconds() {
    return seconds;
  }

  /** The nodes whose LP was taken up. */
  public long solvedNodes() {
    return result != null ? result.nodes() : Math.max(solvedNodes, progress.nodes());
  }

  /** The pricing rounds of tree nodes. */
  public long rounds() {
    return rounds;
  }
}
