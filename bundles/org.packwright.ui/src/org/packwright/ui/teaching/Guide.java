package org.packwright.ui.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.InputException;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.run.Request;
import org.packwright.api.variant.Variant;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.Signal;
import org.packwright.ui.state.View;
import org.packwright.ui.state.Workspace;

/** Runs plain branch-and-price a step at a time, and passes its questions to the student. */
public final class Guide {
  private static final int MOST_CLASSES = 40;
  private static final int POLL_MILLIS = 50;

  /** Fires when a question comes or goes, and when the student's roles change. */
  final Signal changed = new Signal();

  private final Workspace workspace;
  private volatile boolean studentPrices;
  private volatile boolean studentBranches;
  private volatile @Nullable Question question;

  public Guide(Workspace workspace) {
    this.workspace = workspace;
    changed.listen(() -> {
      if (question != null) {
        workspace.sessions.catchUp();
        workspace.show(View.GUIDE);
      }
    });
  }

  /**
   * Starts a guided run of the open instance, with the open pipeline's pricers, rules and search.
   */
  public void start() {
    workspace.show(View.GUIDE);
    workspace.show(View.NODE);
    workspace.sessions.start(Sessions.Stride.ROUND, this::guided);
  }

  private Request guided(Request request) {
    Pipeline plain =
        request
            .pipeline()
            .use(Kind.SOLVER, "branch-and-price")
            .use(Kind.BOUND)
            .use(Kind.HEURISTIC)
            .use(Kind.STABILIZER)
            .use(Kind.CUTS)
            .use(Kind.REDUCTION)
            .use(Kind.SELECTION);
    List<String> pricers =
        new ArrayList<>(workspace.engine.resolve(request.withPipeline(plain)).ids(Kind.PRICER));
    pricers.addFirst(StudentPricer.ID);
    workspace
        .catalog
        .find(Variant.class, request.instance().variant())
        .ifPresent(variant -> {
          int classes = variant.formulate(request.instance()).problem().items().size();
          if (classes > MOST_CLASSES) {
            throw new InputException(
                "A guided run takes up to "
                    + MOST_CLASSES
                    + " different items, and this instance has "
                    + classes
                    + ". Step round and Step node work for any size.");
          }
        });
    SolutionWatcher watcher = new SolutionWatcher();
    return request
        .withThreads(1)
        .withTimeLimit(Double.POSITIVE_INFINITY)
        .withComponent(new StudentPricer(this, watcher))
        .withComponent(watcher)
        .withComponent(new StudentSelection(this))
        .withComponent(new OneKindPerBin())
        .withPipeline(
            plain
                .use(Kind.HEURISTIC, OneKindPerBin.ID, SolutionWatcher.ID)
                .use(Kind.SELECTION, StudentSelection.ID)
                .use(Kind.PRICER, pricers.toArray(String[]::new)));
  }

  /** Blocks the solver's thread until the student answers or the run is stopped. */
  <T> Optional<T> await(Question asked, CompletableFuture<T> answer, StopSignal stop) {
    question = asked;
    changed.fireLater();
    try {
      while (!answer.isDone() && !stop.shouldStop()) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      question = null;
      changed.fireLater();
    }
    return answer.isDone() ? Optional.of(answer.join()) : Optional.empty();
  }

  Optional<Question> question() {
    return Optional.ofNullable(question);
  }

  boolean studentPrices() {
    return studentPrices;
  }

  boolean studentBranches() {
    return studentBranches;
  }

  /** Gives the student roles, or takes them back along with an open question. */
  public void setRoles(boolean prices, boolean branches) {
    studentPrices = prices;
    studentBranches = branches;
    if (!prices && question instanceof Question.Pricing asked) {
      asked.answer().complete(List.of());
    }
    if (!branches && question instanceof Question.Splitting asked) {
      asked.answer().complete(0);
    }
    changed.fire();
  }
}
