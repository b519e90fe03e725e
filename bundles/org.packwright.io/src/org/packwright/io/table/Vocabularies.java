package org.packwright.io.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Variant;
import org.packwright.io.ReadOption;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Separated;
import org.packwright.io.sheet.Sheet;

/** Tells by the headings which variant a table is for, and how its text is separated. */
final class Vocabularies {
  private static final int HEAD_ROWS = 60;
  static final String USUAL_VARIANT = "bin-packing";

  private final List<Vocabulary> all;

  /** The variants that a table must name. */
  private List<Vocabulary> onRequest = List.of();

  private final Map<String, String> options;

  Vocabularies(List<Variant> variants, Map<String, String> options) {
    this(
        of(
            variants,
            options,
            variant ->
                variant.recognisedByHeadings()
                    || variant.descriptor().id().equals(options.get(ReadOption.PROBLEM))),
        options);
    onRequest = of(variants, options, variant -> !variant.recognisedByHeadings()).toList();
  }

  private static Stream<Vocabulary> of(
      List<Variant> variants, Map<String, String> options, Predicate<Variant> wanted) {
    return variants.stream()
        .filter(variant -> !variant.schema().tables().isEmpty() && wanted.test(variant))
        .map(variant -> new Vocabulary(variant.descriptor().id(), variant.schema(), options));
  }

  Vocabularies(Stream<Vocabulary> vocabularies, Map<String, String> options) {
    this.options = options;
    this.all =
        vocabularies
            .sorted(
                Comparator.comparing((Vocabulary each) -> !each.id().equals(USUAL_VARIANT))
                    .thenComparing(Vocabulary::id))
            .toList();
  }

  /** The most headings that any variant recognises in one of a sheet's first rows. */
  int score(Sheet sheet) {
    return all.stream().mapToInt(vocabulary -> fit(vocabulary, List.of(sheet)) / 2).max().orElse(0);
  }

  /** Twice the recognised headings, and one more if no required column is missing. */
  private static int fit(Vocabulary vocabulary, List<Sheet> sheets) {
    return head(sheets)
        .flatMap(row -> vocabulary.bestHeader(row).stream())
        .mapToInt(header -> 2 * header.score() + (header.isComplete() ? 1 : 0))
        .max()
        .orElse(0);
  }

  private static Stream<Cells> head(List<Sheet> sheets) {
    return sheets.stream().flatMap(sheet -> sheet.rows().stream().limit(HEAD_ROWS));
  }

  /** The first rows of a text, split in the way that makes most sense of them. */
  Sheet head(String text) {
    List<Sheet> heads = Separated.heads(text);
    Sheet best = null;
    int bestScore = 0;
    for (Sheet head : heads) {
      if (head.separator() != ' ' && !statedProblem(List.of(head)).isEmpty()) {
        return head;
      }
      int score = score(head);
      // Any sentence splits at its spaces, and one of its words may be "length".
      if (score == 1 && bestScore == 1 && head.separator() != ' ' && statesValue(head)) {
        best = head;
      }
      if (score > bestScore && (head.separator() != ' ' || (score > 1 && bestScore == 0))) {
        best = head;
        bestScore = score;
      }
    }
    if (best != null
        && (bestScore > 1
            || !heads.stream().anyMatch(head -> head.separator() != ',' && splits(head)))) {
      return best;
    }
    return heads.stream()
        .filter(this::splits)
        .findFirst()
        .orElse(best != null ? best : Separated.heads("").getFirst());
  }

  /** Above a single column, only a row such as "Kerf,3" shows the separator. */
  private boolean statesValue(Sheet head) {
    return head.rows().stream()
        .flatMap(row -> LabelledValue.in(row).stream())
        .filter(pair -> pair.last() > pair.first() && pair.isNumeric())
        .anyMatch(pair ->
            all.stream()
                .anyMatch(
                    each -> new SettingNames(each.schema()).fieldOf(pair.heading()).isPresent()));
  }

  /** Whether most rows with numbers have several cells, without cutting decimal commas apart. */
  private boolean splits(Sheet head) {
    List<Cells> rows = head.rows().stream().filter(Cells::hasNumber).toList();
    boolean decimalComma =
        List.of("comma", ",").contains(options.getOrDefault(ReadOption.DECIMAL, ""));
    return head.separator() != ' '
        && !(decimalComma && head.separator() == ',')
        && 2 * rows.stream().filter(row -> row.values().size() > 1).count() > rows.size();
  }

  /** The variant that the user or the file names, or else the one that the headings suit best. */
  Vocabulary choose(List<Sheet> sheets) {
    String named = options.getOrDefault(ReadOption.PROBLEM, statedProblem(sheets));
    List<Vocabulary> candidates =
        named.isEmpty()
            ? all
            : Stream.concat(all.stream(), onRequest.stream())
                .filter(each -> each.id().equals(named))
                .limit(1)
                .toList();
    if (candidates.isEmpty()) {
      throw new InputException(
          "there is no problem \""
              + named
              + "\"; the problems are "
              + Stream.concat(all.stream(), onRequest.stream())
                  .map(Vocabulary::id)
                  .collect(Collectors.joining(", ")));
    }
    Map<Vocabulary, Integer> counts = new HashMap<>();
    ToIntFunction<Vocabulary> filled =
        each -> counts.computeIfAbsent(each, _ -> fieldsFilled(each, sheets));
    // Options that only some variants take decide, if one of those can also read the table.
    List<Vocabulary> takers = candidates.stream().filter(this::takesOptions).toList();
    List<Vocabulary> rivals =
        takers.stream().anyMatch(each -> filled.applyAsInt(each) > 0) ? takers : candidates;
    Vocabulary fittest =
        first(
            rivals,
            Comparator.comparingInt((Vocabulary each) -> fit(each, sheets))
                .thenComparing(this::takesOptions));
    // Length, width and weight could all be one size, but they say more as a box's edges.
    Vocabulary fullest = first(rivals, Comparator.comparingInt(filled));
    int byFittest = filled.applyAsInt(fittest);
    return byFittest > 0 && filled.applyAsInt(fullest) > byFittest ? fullest : fittest;
  }

  /** The greatest; of equals, the earliest. */
  private static Vocabulary first(List<Vocabulary> among, Comparator<Vocabulary> order) {
    return among.stream().reduce(BinaryOperator.maxBy(order)).orElseThrow();
  }

  /** The most fields that a row of headings names, among those that lack no required one. */
  private static int fieldsFilled(Vocabulary vocabulary, List<Sheet> sheets) {
    return head(sheets)
        .flatMap(row -> vocabulary.bestHeader(row).stream())
        .filter(Header::isComplete)
        .mapToInt(header -> header.claims().size())
        .max()
        .orElse(0);
  }

  private boolean takesOptions(Vocabulary vocabulary) {
    return vocabulary.unknownKeys().isEmpty() && Given.suits(vocabulary.schema(), options);
  }

  private static String statedProblem(List<Sheet> sheets) {
    return head(sheets)
        .filter(row ->
            row.values().size() == 2 && row.text(0).equals(ReadOption.PROBLEM) && !row.hasNumber())
        .map(row -> row.text(1))
        .findFirst()
        .orElse("");
  }
}
