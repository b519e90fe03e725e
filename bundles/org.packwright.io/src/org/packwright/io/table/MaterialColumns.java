package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;

/** Finds the columns that tell materials apart although their headings alone do not say so. */
final class MaterialColumns {
  /** 40x40, 2 x 4, IPE 200, Ø12, #4 and the like. */
  private static final Pattern SECTION =
      Pattern.compile(
          "(?iu).*\\d\\W?\\s?[x×*]\\s?\\d.*|(?:[ø⌀∅φ#]|DN|IPE|IPN|HE[ABM]?|UP[NE]|UNP|U[BC]|[RSC]HS|PFC)\\s?\\d.*");

  private static final Pattern DIAMETER =
      Pattern.compile("(?iu)(?:[ø⌀∅φ#dtyrh]|dia\\.?)? ?(\\d{1,2})(?: ?mm)?");
  private static final Set<String> ACROSS = Set.of("width", "height", "depth");
  private static final Set<String> MAY_NAME_SECTIONS =
      Set.of("size", "shape", "type", "dimension", "stock", "nominal", "abmessung");

  private MaterialColumns() {}

  static boolean looksLikeSections(Block block, int column) {
    return block.isFilled(column)
        && block
            .cells(column)
            .allMatch(cell ->
                cell instanceof String text
                    && text.length() < 60
                    && SECTION.matcher(text).matches());
  }

  /** What a heading measures, be it of the raw or the finished piece. */
  static String measure(Heading heading) {
    return String.join("", heading.wordsWithout(Qualifiers.OF_SIZE));
  }

  /** Whether a table's width is part of its material. */
  static boolean includeWidth(Header header) {
    return Conventions.material(header.table()).map(header::columnsOf).orElse(List.of()).stream()
        .anyMatch(column -> measure(header.heading(column)).equals("width"));
  }

  /**
   * A block with all its material's columns claimed.
   *
   * @param widthIsSection whether the other table has settled that
   * @param oneDimension whether the bins are known to have just a length
   */
  static Block claimed(
      Block block, Vocabulary vocabulary, boolean widthIsSection, boolean oneDimension) {
    Schema.Field material = Conventions.material(block.table()).orElse(null);
    Schema.Field size = Conventions.size(block.table()).orElse(null);
    if (material == null
        || size == null
        || vocabulary.mapped(block.table()).containsKey(material)) {
      return block;
    }
    Header header = block.header();
    Set<Integer> ignored = vocabulary.ignored(header.cells());
    Map<Integer, String> open = new TreeMap<>();
    for (int column : header.cells().filled()) {
      boolean maybeSize =
          header.claimsOf(size).stream()
              .anyMatch(claim -> claim.column() == column && claim.rank() != Header.Claim.MAPPED);
      if (!ignored.contains(column) && (maybeSize || !header.isClaimed(column))) {
        open.put(column, measure(header.heading(column)));
      }
    }
    List<String> measures =
        header.columnsOf(size).stream()
            .map(block.header()::heading)
            .map(MaterialColumns::measure)
            .toList();
    if (!measures.contains("length") && !measures.contains("len")) {
      return block;
    }
    boolean thick =
        header.columnsOf(material).stream()
            .anyMatch(column -> block.header().heading(column).words().contains("thickness"));
    boolean twoAcross = open.values().stream().filter(ACROSS::contains).distinct().count() > 1;
    boolean section =
        widthIsSection
            || thick
            || (twoAcross && (oneDimension || header.claims().containsKey(material)));
    for (Map.Entry<Integer, String> column : open.entrySet()) {
      if ((section && ACROSS.contains(column.getValue()))
          || namesSections(block, column.getKey())) {
        header = header.moving(column.getKey(), material, Header.Claim.LOOSE);
      }
    }
    Block claimed = block.as(preferringRaw(header, material));
    return claimed.header().claims().containsKey(material)
        ? claimed
        : withScheduleOfDiameters(claimed, material, open.keySet());
  }

  /** Beside a length, "Bar size" is a diameter, and so is a "Size" of 2x4 a section. */
  private static boolean namesSections(Block block, int column) {
    Heading heading = block.header().heading(column);
    if (heading.words().contains("size")
        && (heading.hasAny(List.of("bar", "rebar", "pipe", "tube", "nominal"))
            || (heading.core().equals("size") && !block.holdsNumbers(column)))) {
      return true;
    }
    return MAY_NAME_SECTIONS.contains(heading.core()) && looksLikeSections(block, column);
  }

  /** The raw section is the one that is bought; the finished one then tells nothing apart. */
  private static Header preferringRaw(Header header, Schema.Field material) {
    Set<String> raw =
        header.columnsOf(material).stream()
            .map(header::heading)
            .filter(heading -> heading.words().contains(Qualifiers.RAW))
            .map(MaterialColumns::measure)
            .collect(Collectors.toSet());
    return header.with(
        material,
        header.claimsOf(material).stream()
            .filter(claim ->
                header.heading(claim.column()).words().contains(Qualifiers.RAW)
                    || !raw.contains(measure(header.heading(claim.column()))))
            .toList());
  }

  /**
   * A bar schedule has a column for each diameter, and each row has its entry in just one of them.
   */
  private static Block withScheduleOfDiameters(
      Block block, Schema.Field material, Set<Integer> open) {
    Header header = block.header();
    List<Integer> columns =
        open.stream()
            .filter(column -> DIAMETER.matcher(header.cells().text(column)).matches())
            .toList();
    if (columns.size() < 2
        || block.rows().isEmpty()
        || block.rows().stream().anyMatch(row -> entries(row, columns).size() != 1)) {
      return block;
    }
    block.remark(
        "each row has an entry in just one of the columns %s, so they are read as diameters; --ignore %s mixes them"
            .formatted(header.names(columns), header.selector(columns)));
    int first = columns.getFirst();
    List<Cells> rows = new ArrayList<>();
    for (Cells row : block.rows()) {
      Cells cleared = row;
      for (int column : columns) {
        cleared = cleared.with(column, "");
      }
      rows.add(cleared.with(first, header.cells().get(entries(row, columns).getFirst())));
    }
    return block
        .as(header.withHeading(first, "Diameter").moving(first, material, Header.Claim.OWN_NAME))
        .with(rows);
  }

  private static List<Integer> entries(Cells row, List<Integer> columns) {
    return columns.stream().filter(column -> !row.text(column).matches("|-|0([.,]0*)?")).toList();
  }
}
