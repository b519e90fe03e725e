package org.packwright.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;

/**
 * Keeps a run's events as plain data, within a memory budget. The run's threads only append; any
 * other thread may read or save meanwhile.
 */
public final class Recorder implements Listener {
  private static final long DETAIL_BYTES = 128L << 20;
  private static final int MOST_NODES = 400_000;
  private static final int MOST_ROUNDS = 2_000_000;
  private static final int MOST_NOTES = 200_000;
  private static final double PROGRESS_SPACING = 1.02;

  private final List<Event> events = new ArrayList<>();
  private final Set<String> omitted = new HashSet<>();
  private final Map<Integer, Integer> openDepths = new HashMap<>();
  private final Map<Integer, Integer> branchedDepths = new HashMap<>();
  private final BitSet started = new BitSet();
  private final Map<Integer, Event.NodeWorkDone> workDone = new HashMap<>();
  private final DetailBudget budget;
  private KeptDetail pending = KeptDetail.DROPPED;
  private volatile boolean stepping;
  private Event.@Nullable Progress progress;
  private double nextProgress;
  private int lastFinder = -1;
  private int nodes;
  private int rounds;
  private int notes;

  /** A recorder with the usual budget. */
  public Recorder() {
    this(DETAIL_BYTES);
  }

  /** A recorder that spends about so many bytes on master LPs. */
  public Recorder(long detailBytes) {
    budget = new DetailBudget(detailBytes);
  }

  @Override
  public boolean watchesTree() {
    return true;
  }

  /** While a user steps through a run, each round's master is kept at the cost of older ones. */
  public void setStepping(boolean value) {
    stepping = value;
  }

  @Override
  public synchronized void on(Event event) {
    switch (event) {
      case Event.StageStarted e -> events.add(new StageBegan(e.stage(), e.problem().binTypes()));
      case Event.NodeCreated e -> created(e);
      case Event.NodeStarted e -> {
        if (openDepths.containsKey(e.node())) {
          started.set(e.node());
          events.add(e);
        }
      }
      case Event.MasterSolved e -> solved(e);
      case Event.PricingRound e -> priced(e);
      case Event.NodeWorkDone e -> workDone.put(e.node(), e);
      case Event.NodeFinished e -> finished(e);
      case Event.Progress e -> progressed(e);
      case Event.PackingImproved e -> {
        lastFinder = e.node();
        events.add(e);
      }
      case Event.Logged _, Event.NodeTightened _ -> {
        if (within(notes, MOST_NOTES, "log lines and changes by cuts and reductions")) {
          notes++;
          events.add(event);
        }
      }
      case Event.Finished _ -> {
        progress().ifPresent(events::add);
        events.add(event);
      }
      default -> events.add(event);
    }
  }

  private void created(Event.NodeCreated event) {
    if (within(nodes, MOST_NODES, "nodes")) {
      nodes++;
      int parent = event.parent();
      int above = openDepths.getOrDefault(parent, branchedDepths.getOrDefault(parent, -1));
      openDepths.put(event.node(), above + 1);
      events.add(event);
    }
  }

  /** Only one who steps can be looking at a master while it is priced. */
  private void solved(Event.MasterSolved e) {
    if (stepping && openDepths.containsKey(e.node())) {
      pending.drop();
      pending = new KeptDetail(e.detail().get());
      events.add(new PendingMaster(e.node(), e.lpValue(), pending));
    }
  }

  private void priced(Event.PricingRound e) {
    if (openDepths.containsKey(e.node())
        && (stepping || within(rounds, MOST_ROUNDS, "pricing rounds"))) {
      rounds++;
      KeptDetail detail =
          stepping
              ? budget.keep(() -> Optional.of(e.detail().get()), DetailBudget.FAVOURED)
              : budget.keepRound(e.detail());
      events.add(
          new Round(
              e.node(),
              e.lpValue(),
              e.lagrangianBound(),
              e.pricer(),
              e.reducedCost(),
              e.columnsAdded(),
              detail));
    }
  }

  private void finished(Event.NodeFinished e) {
    Event.NodeWorkDone work =
        Objects.requireNonNullElse(
            workDone.remove(e.node()), new Event.NodeWorkDone(e.node(), Double.NaN, ""));
    Integer depth = openDepths.remove(e.node());
    if (depth == null) {
      return;
    }
    if (e.outcome() == Event.Outcome.BRANCHED) {
      branchedDepths.put(e.node(), depth);
    }
    int rank = stepping || e.node() == lastFinder ? Math.min(depth, DetailBudget.FAVOURED) : depth;
    KeptDetail detail = started.get(e.node()) ? budget.keep(e.detail(), rank) : KeptDetail.NONE;
    events.add(
        new Closing(
            e.node(),
            e.outcome(),
            e.reason(),
            e.lpValue(),
            e.bound(),
            detail,
            work.seconds(),
            work.rule()));
  }

  // Ever wider gaps keep a day-long run's progress to a few hundred entries.
  private void progressed(Event.Progress event) {
    progress = event;
    if (stepping || event.seconds() >= nextProgress) {
      nextProgress = event.seconds() * PROGRESS_SPACING;
      events.add(event);
    }
  }

  private boolean within(int count, int most, String what) {
    if (count >= most && omitted.add(what)) {
      events.add(
          new Omission(
              String.format(
                  Locale.ROOT,
                  "Only the first %,d %s were kept, to fit the memory budget.",
                  most,
                  what)));
    }
    return count < most;
  }

  /** The kept events from an index on. */
  public synchronized List<Event> events(int from) {
    return new ArrayList<>(events.subList(from, events.size()));
  }

  /** The latest progress, which may not be among the kept events. */
  public synchronized Optional<Event.Progress> progress() {
    return Optional.ofNullable(progress);
  }

  /**
   * Writes what has happened so far as a record file, atomically.
   *
   * @throws org.packwright.api.data.InputException if the file cannot be written
   */
  public void save(Path file) {
    RecordFile.write(file, events(0));
  }
}
