package org.packwright.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;

/**
 * What the user asks of sbatch.
 *
 * @param mostTasks the cap on the tasks of the array
 */
record SbatchOptions(List<String> words, Map<String, String> environment, int mostTasks) {
  // Like sbatch, these take a long option's unambiguous abbreviations.
  private static final Pattern ARRAY = option("-a", "--ar(?:r|ra|ray)?");
  private static final Pattern CLUSTERS = option("-M", "--clusters?");
  private static final Pattern NAME = option("-J", "--j(?:o|ob|ob-|ob-n|ob-na|ob-nam|ob-name)?");
  private static final Pattern MEMORY = Pattern.compile("--mem(?:-per-\\w+)?(?:=.*)?");
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,7})(?:-(\\d{1,7})(?::([1-9]\\d{0,6}))?)?");

  /** Splits an option that was given with its value in one word, such as {@code -p short}. */
  SbatchOptions {
    words =
        words.stream()
            .flatMap(word ->
                word.matches("-[\\w-]+\\s.*") ? Stream.of(word.split("\\s+", 2)) : Stream.of(word))
            .toList();
  }

  private static Pattern option(String letter, String name) {
    return Pattern.compile("(?:" + letter + "|" + name + "(?:=|$))(.*)");
  }

  /** Of several, the last counts. */
  private Optional<String> value(Pattern option) {
    Optional<String> value = Optional.empty();
    for (int k = 0; k < words.size(); k++) {
      Matcher match = option.matcher(words.get(k));
      if (match.matches()) {
        value =
            Optional.of(
                match.group(1).isEmpty() && k + 1 < words.size()
                    ? words.get(k + 1)
                    : match.group(1));
      }
    }
    return value;
  }

  /** All but the array, which must be made to fit the runs. */
  List<String> passedOn() {
    List<String> kept = new ArrayList<>();
    boolean valueFollows = false;
    for (String word : words) {
      Matcher array = ARRAY.matcher(word);
      if (!valueFollows && !array.matches()) {
        kept.add(word);
      }
      valueFollows = array.matches() && array.group(1).isEmpty();
    }
    return kept;
  }

  /** The task indexes to use, at most so many. */
  List<Integer> indexes(int most) {
    String ranges = value(ARRAY).orElse("").replaceFirst("%\\d+$", "");
    TreeSet<Integer> indexes = new TreeSet<>();
    for (String part : (ranges.isEmpty() ? "0-" + (most - 1) : ranges).split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      int first = range.matches() ? Integer.parseInt(range.group(1)) : -1;
      int last = first < 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 0 || last < first) {
        throw new InputException(
            "--array takes indexes such as 0-15, 0,6,16-32:2 or 0-15%4, not " + ranges);
      }
      int step = range.group(3) == null ? 1 : Integer.parseInt(range.group(3));
      IntStream.iterate(first, index -> index <= last, index -> index + step)
          .limit(most)
          .forEach(indexes::add);
    }
    return indexes.stream().limit(Math.min(most, mostTasks)).toList();
  }

  /** The array option for some indexes, with the user's limit on the tasks that run at once. */
  String array(List<Integer> indexes) {
    boolean consecutive = indexes.getLast() - indexes.getFirst() + 1 == indexes.size();
    return "--array="
        + (consecutive
            ? indexes.getFirst() + "-" + indexes.getLast()
            : String.join(",", indexes.stream().map(String::valueOf).toList()))
        + value(ARRAY).orElse("").replaceFirst("^[^%]*", "");
  }

  /** The clusters to submit to; empty for the local one. */
  String clusters() {
    return value(CLUSTERS)
        .orElse(
            environment.getOrDefault(
                "SBATCH_CLUSTERS", environment.getOrDefault("SLURM_CLUSTERS", "")));
  }

  Optional<String> jobName() {
    return value(NAME);
  }

  /** Slurm's ways to ask for memory exclude each other. */
  boolean asksForMemory() {
    return words.stream().anyMatch(MEMORY.asMatchPredicate())
        || environment.keySet().stream().anyMatch(name -> name.startsWith("SBATCH_MEM_PER_"));
  }
}
