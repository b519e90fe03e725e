package org.packwright.ui.teaching;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.PricingProblem;
import org.packwright.record.Figures;
import org.packwright.teaching.guided.Student;
import org.packwright.ui.state.ChangeSignal;

/** Passes a guided run's questions to the person at the screen, with the run's clock stopped. */
final class StudentAtScreen implements Student {
  private static final int POLL_MILLIS = 50;
  private static final int MOST_OPTIONS = 30;

  /** Fires when a prompt comes or goes, and when the student's roles change. */
  final ChangeSignal changed = new ChangeSignal();

  private volatile boolean prices;
  private volatile boolean branches;
  private volatile @Nullable StudentPrompt prompt;

  @Override
  public List<Column> price(PricingProblem pricing, Context context) {
    if (!prices) {
      return List.of();
    }
    StudentPrompt.Pricing asked = new StudentPrompt.Pricing(pricing, new CompletableFuture<>());
    return await(asked, asked.answer(), context).orElse(List.of());
  }

  @Override
  public int choose(Node node, List<Branching> candidates, Context context) {
    if (!branches) {
      return 0;
    }
    PatternProblem problem = node.problem();
    StudentPrompt.Splitting asked =
        new StudentPrompt.Splitting(
            problem.objective().shown(node.value()),
            node.solution().stream()
                .filter(share -> share.fractionality() > Node.TOLERANCE)
                .map(share -> Figures.of(share.value()) + " × " + problem.describe(share.column()))
                .toList(),
            candidates.stream()
                .limit(MOST_OPTIONS)
                .map(branching -> inWords(problem, branching))
                .toList(),
            new CompletableFuture<>());
    return await(asked, asked.answer(), context).orElse(0);
  }

  private static String inWords(PatternProblem problem, Branching branching) {
    return branching.children().stream()
        .map(child ->
            IntStream.range(0, child.size())
                .mapToObj(k -> child.get(k).describe(problem.with(child.subList(0, k))))
                .collect(Collectors.joining(" and ")))
        .collect(Collectors.joining("   |   "));
  }

  /** Blocks the solver's thread until the student answers or the run is stopped. */
  private <T> Optional<T> await(StudentPrompt asked, CompletableFuture<T> answer, Context context) {
    context.waitOffTheClock(() -> {
      prompt = asked;
      changed.fireLater();
      while (!answer.isDone() && !context.shouldStop()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      }
      prompt = null;
      changed.fireLater();
    });
    return answer.isDone() ? Optional.of(answer.join()) : Optional.empty();
  }

  Optional<StudentPrompt> prompt() {
    return Optional.ofNullable(prompt);
  }

  boolean prices() {
    return prices;
  }

  boolean branches() {
    return branches;
  }

  /** Gives the student roles, or takes them back along with an open prompt. */
  void setRoles(boolean pricer, boolean brancher) {
    prices = pricer;
    branches = brancher;
    if (!pricer && prompt instanceof StudentPrompt.Pricing asked) {
      asked.answer().complete(List.of());
    }
    if (!brancher && prompt instanceof StudentPrompt.Splitting asked) {
      asked.answer().complete(0);
    }
    changed.fire();
  }
}
