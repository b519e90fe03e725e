package org.packwright.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Event;
import org.packwright.record.Closing;
import org.packwright.record.KeptDetail;
import org.packwright.record.Recorder;
import org.packwright.record.Replay;
import org.packwright.record.Round;
import org.packwright.record.RunModel;
import org.packwright.record.SearchTree;
import org.packwright.record.TreeNode;

/** A run in progress, a finished one, or an opened record, with the node that the user looks at. */
public final class Session {
  /** A finished session can be replayed. */
  public enum State {
    RUNNING,
    PAUSED,
    FINISHED
  }

  private static final long BYTES_PER_EVENT = 150;

  private final Replay replay;
  private final @Nullable Instance openAtTheTime;
  private String title;
  private boolean named;
  private int round = -1;
  private @Nullable Instance compared;
  private boolean outdated;
  private State state;
  private int selected = -1;

  Session(String title, List<Event> events, State state, @Nullable Instance openAtTheTime) {
    this.openAtTheTime = openAtTheTime;
    this.title = title;
    this.state = state;
    replay = new Replay(events);
  }

  /** Takes over what the run has reported since the last time. */
  void pull(Recorder recorder) {
    List<Event> events = recorder.events(replay.events().size());
    replay.append(events);
    recorder.progress().ifPresent(model()::apply);
    for (Event event : events) {
      switch (event) {
        case Event.Paused _ -> {
          state = State.PAUSED;
          follow();
        }
        case Event.Resumed _ -> state = State.RUNNING;
        case Event.Finished _ -> state = State.FINISHED;
        default -> {}
      }
    }
  }

  /** About how much memory the session takes. */
  long bytes() {
    return replay.events().stream()
        .mapToLong(event ->
            BYTES_PER_EVENT
                + switch (event) {
                  case Round round -> round.detail().bytes();
                  case Closing closing -> closing.detail().bytes();
                  default -> 0;
                })
        .sum();
  }

  void setRunning() {
    state = State.RUNNING;
  }

  /** Selects the node that was last worked on. */
  void follow() {
    model().current().ifPresent(this::select);
  }

  void select(TreeNode node) {
    selected = node.id();
    round = -1;
  }

  void selectRound(int index) {
    round = selected().filter(node -> index < node.rounds().size()).isPresent() ? index : -1;
  }

  /** The chosen round of the selected node, from 0; empty for its latest state. */
  public OptionalInt round() {
    return round >= 0 && selected().filter(node -> round < node.rounds().size()).isPresent()
        ? OptionalInt.of(round)
        : OptionalInt.empty();
  }

  /** The master of the chosen round, or else the selected node's latest. */
  public KeptDetail master() {
    return selected()
        .map(node -> round().isPresent() ? node.rounds().get(round).detail() : node.detail())
        .orElse(KeptDetail.NONE);
  }

  /** Whether the open instance has become another than this session's since the session began. */
  boolean isOutdatedBy(Instance open) {
    if (open != compared && !replay.events().isEmpty()) {
      compared = open;
      outdated = open != openAtTheTime && !open.data().equals(model().instance().data());
    }
    return outdated;
  }

  void rename(String name) {
    title = name;
    named = true;
  }

  /** Whether the user gave it its title; then it stays until it is closed. */
  boolean named() {
    return named;
  }

  /** The chosen node, or else the root of the latest tree. */
  public Optional<TreeNode> selected() {
    List<SearchTree> trees = model().trees();
    return model()
        .node(selected)
        .or(() ->
            trees.isEmpty() ? Optional.empty() : Optional.of(trees.getLast().nodes().getFirst()));
  }

  public String title() {
    return title;
  }

  public State state() {
    return state;
  }

  public Replay replay() {
    return replay;
  }

  public RunModel model() {
    return replay.model();
  }
}
