package org.packwright.binpacking.formats;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;

/** PackingSolver's one-dimensional instances: files of items, bins and perhaps parameters. */
@Component
public final class PackingSolverFormat implements Format {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "packingsolver",
              "Paired _items.csv and _bins.csv of one dimension, with the objective in _parameters.csv.")
          .citing("Fontan, PackingSolver");
  private static final int HEAD_LINES = 60;
  private static final Pattern PAIRED = Pattern.compile("(|.*[-_. ])(?:items|bins)\\.csv");
  private static final Set<String> OWN_LABELS =
      Set.of("NESTING_LENGTH", "MAXIMUM_STACKABILITY", "MAXIMUM_WEIGHT_AFTER");

  /** The columns that mean something to PackingSolver, in any of its problems, and nothing here. */
  private static final Pattern NOT_HONOURED =
      Pattern.compile(
          "MAXIMUM_STACK.*|MAXIMUM_WEIGHT_(AFTER|ABOVE)|ELIGIBILITY.*|(LEFT|RIGHT|TOP|BOTTOM)_TRIM.*|WIDTH|HEIGHT|Y|Z|STACK_ID|GROUP_ID|STACKABILITY_ID|NESTING_HEIGHT");

  /** A line of a file, split at whatever separates its cells, in PackingSolver's spelling. */
  record Labels(int line, List<String> cells) {
    static List<Labels> of(String text) {
      List<String> lines = text.lines().limit(HEAD_LINES).toList();
      return IntStream.range(0, lines.size())
          .mapToObj(k ->
              new Labels(
                  k + 1,
                  Stream.of(lines.get(k).split("[,;|\t]", -1))
                      .map(cell ->
                          cell.replaceAll("\"|[(\\[].*|\\p{Cf}", "")
                              .replaceAll("\\h+", " ")
                              .strip()
                              .toUpperCase(Locale.ROOT)
                              .replace(' ', '_'))
                      .filter(cell -> !cell.isEmpty())
                      .toList()))
          .toList();
    }
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<String> extensions() {
    return List.of("csv");
  }

  @Override
  public Match recognise(Source source) {
    boolean paired =
        PAIRED.matcher(source.name()).matches() && !source.options().containsKey("capacity");
    String start =
        source.text().substring(0, Math.min(1000, source.text().length())).toUpperCase(Locale.ROOT);
    if (!paired
        && OWN_LABELS.stream().noneMatch(start::contains)
        && !source.options().containsKey("bins")) {
      return Match.NO;
    }
    List<String> labels = headings(source).cells();
    boolean rectangles =
        labels.containsAll(List.of("ID", "WIDTH", "HEIGHT")) && !labels.contains("LENGTH");
    return labels.contains("X") || (paired && rectangles) ? Match.CERTAIN : Match.NO;
  }

  private static Labels headings(Source source) {
    return Labels.of(source.text()).stream()
        .filter(row -> row.cells().contains("X") || row.cells().contains("WIDTH"))
        .filter(row -> row.cells().stream().noneMatch(cell -> cell.matches("-?\\d.*")))
        .findFirst()
        .orElse(new Labels(0, List.of()));
  }

  @Override
  public List<Instance> read(Source source) {
    Source items =
        source.name().endsWith("bins.csv")
            ? sibling(source, "items")
                .orElseThrow(() ->
                    new InputException("the file of items that goes with these bins is missing"))
            : source;
    boolean ownBins = !source.options().containsKey("capacity");
    Optional<Source> bins =
        source.options().containsKey("bins")
            ? named(items, source.options().getOrDefault("bins", ""))
            : sibling(items, "bins").filter(_ -> ownBins);
    if (bins.isEmpty() && ownBins && !source.options().containsKey("bins")) {
      throw new InputException(
          "no _bins.csv lies beside these items; name it with --bins, or give --capacity");
    }
    Stream.concat(Stream.of(items), bins.stream()).forEach(PackingSolverFormat::checkColumns);
    return List.of(
        new Instance(
            "",
            new PackingSolverPair(
                    items,
                    ownBins ? Optional.of(bins.orElse(items)) : Optional.empty(),
                    sibling(items, "parameters"))
                .data()));
  }

  private static Optional<Source> sibling(Source source, String word) {
    Matcher name = PAIRED.matcher(source.name());
    return name.matches() ? source.sibling(name.group(1) + word + ".csv") : Optional.empty();
  }

  /** A file in the working directory, or else beside the items. */
  private static Optional<Source> named(Source items, String name) {
    return items.sibling(new File(name).getAbsolutePath()).or(() -> items.sibling(name));
  }

  private static void checkColumns(Source file) {
    Labels headings = headings(file);
    List<String> refused =
        headings.cells().stream().filter(NOT_HONOURED.asMatchPredicate()).toList();
    if (!refused.isEmpty()) {
      throw new InputException(
              headings.line(), "Packwright cannot honour the column " + String.join(", ", refused))
          .in(file.name());
    }
  }
}
