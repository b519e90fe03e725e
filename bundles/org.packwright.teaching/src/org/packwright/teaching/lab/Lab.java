package org.packwright.teaching.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.record.Figures;
import org.packwright.teaching.guided.GuidedRun;

/**
 * A lab as its teacher wrote it.
 *
 * @param parts the texts and questions in their order, without the title
 * @param guided whether its runs are guided ones, in which the student may price and branch
 * @param digest changes with the instance, the pipeline, the questions or the claims, not with the
 *     prose
 */
public record Lab(
    String title,
    String summary,
    List<Part> parts,
    StudentInstances instances,
    Pipeline pipeline,
    boolean guided,
    boolean studentPrices,
    Map<String, Pipeline> variations,
    List<Claim> claims,
    String digest) {

  /** A piece of the page. */
  public sealed interface Part {}

  /** Some Markdown. */
  public record Passage(String markdown) implements Part {}

  /**
   * A question whose answer is a figure of a run.
   *
   * @param run the variation of the pipeline that it is about, or an empty text for the lab's own
   */
  public record Question(String id, String ask, RunFigure figure, String run, double tolerance)
      implements Part {
    /** Whether a student's text, such as "19,4" or "97/5", is near enough to the figure. */
    public boolean accepts(String answer, double expected) {
      return number(answer).stream()
          .anyMatch(given -> Math.abs(given - expected) <= tolerance + Figures.NOISE);
    }

    /** The number that a student's text stands for. */
    public static OptionalDouble number(String answer) {
      String text =
          answer
              .replace('−', '-')
              .replace(',', '.')
              .replaceAll("[\\s\\u00A0]*/[\\s\\u00A0]*", "/")
              .replace('\u00A0', ' ')
              .strip();
      if (!text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)(/\\d+\\.?\\d*)?")) {
        return OptionalDouble.empty();
      }
      return Stream.of(text.split("/"))
          .mapToDouble(Double::parseDouble)
          .reduce((above, below) -> above / below);
    }
  }

  /** Something that the text says of the runs, as a comparison of two sides. */
  public record Claim(String text, Side left, String relation, Side right) {}

  /** A figure of a variation's run or, without one, a number. */
  public record Side(Optional<RunFigure> figure, String run, double number) {}

  public List<Question> questions() {
    return parts.stream().filter(Question.class::isInstance).map(Question.class::cast).toList();
  }

  /** The lab's pipeline, or one of its variations by name. */
  public Pipeline pipeline(String variation) {
    Pipeline changes = variations.get(variation);
    return changes == null ? pipeline : changes.over(pipeline);
  }

  /**
   * Whether a run's pipeline has all that the lab and a variation ask for, a guided run's changes
   * apart.
   */
  public boolean isRunOf(String variation, Pipeline ran) {
    Pipeline wanted = pipeline(variation);
    boolean withStudent = ran.ids(Kind.PRICER).contains(GuidedRun.STUDENT);
    if (withStudent != (guided && variation.isEmpty())) {
      return false;
    }
    Set<Kind> kinds =
        withStudent ? Set.of(Kind.BRANCHING, Kind.SEARCH, Kind.LP) : Set.of(Kind.values());
    return wanted.steps().keySet().stream()
            .filter(kinds::contains)
            .allMatch(kind -> wanted.ids(kind).equals(ran.ids(kind)))
        && wanted.settings().entrySet().stream()
            .allMatch(component ->
                ran.settingsOf(component.getKey())
                    .values()
                    .entrySet()
                    .containsAll(component.getValue().values().entrySet()));
  }
}
