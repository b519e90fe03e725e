package org.packwright.ui.teaching;

import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingSelection;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/** A branching selection that waits for the student. */
record StudentSelection(Guide guide) implements BranchingSelection {
  static final String ID = "student";

  private static final int MOST_OPTIONS = 30;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(ID, "Asks the student how to split a node.");
  }

  @Override
  public Worker start(Context context) {
    return (node, candidates) -> {
      if (!guide.studentBranches()) {
        return candidates.getFirst();
      }
      PatternProblem problem = node.problem();
      Question.Splitting question =
          new Question.Splitting(
              problem.objective().shown(node.value()),
              node.solution().stream()
                  .filter(share -> share.fractionality() > Node.TOLERANCE)
                  .map(share -> Patterns.inWords(problem, share))
                  .toList(),
              candidates.stream()
                  .limit(MOST_OPTIONS)
                  .map(branching -> inWords(problem, branching))
                  .toList(),
              new CompletableFuture<>());
      return candidates.get(guide.await(question, question.answer(), context).orElse(0));
    };
  }

  private static String inWords(PatternProblem problem, Branching branching) {
    return branching.children().stream()
        .map(child ->
            IntStream.range(0, child.size())
                .mapToObj(k -> child.get(k).describe(problem.with(child.subList(0, k))))
                .collect(Collectors.joining(" and ")))
        .collect(Collectors.joining("   |   "));
  }
}
