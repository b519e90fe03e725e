package org.packwright.io.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.packwright.api.variant.Schema;

/** Settles which columns of a block hold which field, and refuses where that is in doubt. */
final class Columns {
  private final Block block;
  private final Header header;
  private final Vocabulary vocabulary;
  private final ColumnAdvice advice;

  private Columns(Block block, Vocabulary vocabulary) {
    this.block = block;
    this.header = block.header();
    this.vocabulary = vocabulary;
    advice = new ColumnAdvice(block, vocabulary);
  }

  /**
   * The block with just one claim to each field, but for the dimensions and the material.
   *
   * @param dimensions how many numbers a size has, or 0 if the table itself must tell
   * @param shared the headings of the dimensions in the other table, if there is one
   */
  static Block settled(Block block, Vocabulary vocabulary, int dimensions, List<String> shared) {
    return block.as(new Columns(block, vocabulary).settled(dimensions, shared));
  }

  private Header settled(int dimensions, List<String> shared) {
    vocabulary
        .mapped(header.table())
        .forEach((field, heading) -> {
          if (!header.claims().containsKey(field)) {
            throw header
                .cells()
                .fault("there is no column \"" + heading + "\" among " + advice.listed());
          }
        });
    if (!header.missing().isEmpty()) {
      throw advice.missing(header.missing().getFirst());
    }
    Map<Schema.Field, List<Header.Claim>> settled = new LinkedHashMap<>();
    for (Schema.Field field : header.table().columns()) {
      List<Header.Claim> claims = header.claimsOf(field);
      if (claims.isEmpty()) {
        continue;
      }
      if (field.type() == Schema.Type.NUMBERS) {
        settled.put(field, dimensions(field, claims, dimensions, shared));
      } else if (Conventions.isMaterial(field)) {
        settled.put(field, claims);
      } else {
        boolean counts =
            block.table().equals(vocabulary.main())
                && Conventions.count(block.table()).filter(field::equals).isPresent();
        settled.put(field, List.of(counts ? count(field, claims) : single(field, claims)));
      }
    }
    return new Header(header.table(), header.cells(), settled);
  }

  private Header.Claim single(Schema.Field field, List<Header.Claim> claims) {
    List<Header.Claim> ranked = ranked(claims);
    Header.Claim surest = ranked.getFirst();
    // Any name will do; the wrong one of two numbers would change the answer.
    if (field.type() == Schema.Type.TEXT
        || claims.size() == 1
        || (surest.rank() <= Header.Claim.OWN_NAME && ranked.get(1).rank() > surest.rank())
        || claims.stream().allMatch(claim -> agree(claim, surest))) {
      return surest;
    }
    throw advice.ambiguous(field, columns(ranked), "");
  }

  /** "Cut length" is likelier than "Length" to be what is cut. */
  private List<Header.Claim> ranked(List<Header.Claim> claims) {
    return claims.stream()
        .sorted(
            Comparator.comparing((Header.Claim claim) -> !says(claim, "cut", "cutting", "saw"))
                .thenComparingInt(Header.Claim::rank))
        .toList();
  }

  private boolean agree(Header.Claim one, Header.Claim other) {
    return block.rows().stream()
        .allMatch(row -> row.text(one.column()).equals(row.text(other.column())));
  }

  private boolean says(Header.Claim claim, String... words) {
    return claim.rank() > Header.Claim.OWN_NAME
        && header.heading(claim.column()).hasAny(List.of(words));
  }

  private static List<Integer> columns(List<Header.Claim> claims) {
    return claims.stream().map(Header.Claim::column).toList();
  }

  /**
   * The order is the plain quantity, or else the least; the most is only what would be accepted.
   */
  private Header.Claim count(Schema.Field field, List<Header.Claim> claims) {
    List<Header.Claim> totals = claims.stream().filter(claim -> says(claim, "total")).toList();
    List<Header.Claim> least = claims.stream().filter(claim -> says(claim, "min")).toList();
    List<Header.Claim> most =
        claims.stream().filter(claim -> says(claim, "max", "maximum", "stock")).toList();
    List<Header.Claim> plain =
        claims.stream()
            .filter(
                claim -> !totals.contains(claim) && !least.contains(claim) && !most.contains(claim))
            .toList();
    if (!totals.isEmpty() && plain.stream().anyMatch(claim -> !agree(claim, totals.getFirst()))) {
      throw advice.ambiguous(
          field, columns(Stream.of(totals, plain, least, most).flatMap(List::stream).toList()), "");
    }
    if (most.size() == claims.size()) {
      List<Integer> others =
          advice.likeliestFirst(field, UnknownColumns.possibleCounts(block, advice.unclaimed()));
      if (!others.isEmpty()) {
        throw advice.ambiguous(
            field, Stream.concat(others.stream(), columns(most).stream()).toList(), "");
      }
    }
    return single(
        field,
        Stream.of(plain, totals, least, most)
            .filter(kind -> !kind.isEmpty())
            .findFirst()
            .orElseThrow());
  }

  private List<Header.Claim> dimensions(
      Schema.Field field, List<Header.Claim> all, int count, List<String> shared) {
    if (all.getFirst().rank() == Header.Claim.MAPPED || all.size() == 1) {
      return all;
    }
    List<Header.Claim> claims = asCut(all);
    List<String> words = words(header, columns(claims));
    if (Set.copyOf(words).size() < words.size()) {
      throw advice.ambiguous(field, columns(ranked(claims)), "");
    }
    if (!shared.isEmpty() && words.containsAll(shared)) {
      return shared.stream().map(word -> claims.get(words.indexOf(word))).toList();
    }
    if (count == 0 || count == claims.size() || claims.size() == 1) {
      return claims;
    }
    List<Header.Claim> own =
        claims.stream().filter(claim -> claim.rank() == Header.Claim.OWN_NAME).toList();
    if (count == 1 && own.size() == 1 && !words.contains("length")) {
      return own;
    }
    // A list of sections gives their weights for the buyer.
    boolean cutList =
        Conventions.material(block.table()).filter(header.claims()::containsKey).isPresent();
    if (count == 1
        && cutList
        && words.contains("length")
        && Set.of("length", "weight", "volume").containsAll(words)) {
      return List.of(claims.get(words.indexOf("length")));
    }
    List<Header.Claim> ranked =
        ranked(claims).stream()
            .sorted(
                Comparator.comparing(
                    claim -> !header.heading(claim.column()).words().contains("length")))
            .toList();
    throw advice.ambiguous(
        field,
        columns(ranked),
        ", but the bins have " + count + (count == 1 ? " dimension" : " dimensions"));
  }

  /** Of several columns for one measure, the raw size is cut, and the finished one is not. */
  private List<Header.Claim> asCut(List<Header.Claim> claims) {
    ToIntFunction<Header.Claim> stage =
        claim -> says(claim, Qualifiers.RAW) ? 0 : says(claim, "finished", "finish") ? 2 : 1;
    Function<Header.Claim, String> measure =
        claim -> MaterialColumns.measure(header.heading(claim.column()));
    return claims.stream()
        .filter(claim ->
            claims.stream()
                .noneMatch(other ->
                    measure.apply(other).equals(measure.apply(claim))
                        && stage.applyAsInt(other) < stage.applyAsInt(claim)
                        && block.isFilled(other.column())))
        .filter(claim ->
            block.isFilled(claim.column())
                || claims.stream()
                    .noneMatch(other ->
                        measure.apply(other).equals(measure.apply(claim))
                            && block.isFilled(other.column())))
        .toList();
  }

  /** The headings that may be a table's dimensions. */
  static List<String> dimensionWords(Header header) {
    return words(header, Conventions.size(header.table()).map(header::columnsOf).orElse(List.of()))
        .stream()
        .distinct()
        .toList();
  }

  /** What the columns' headings mean, to match the dimensions of two tables. */
  private static List<String> words(Header header, List<Integer> columns) {
    return columns.stream()
        .map(column -> {
          Heading heading = header.heading(column);
          if (header.cells().text(column).matches(".*\\d")) {
            return heading.word();
          }
          return heading.hasAny(Qualifiers.OF_SIZE)
              ? MaterialColumns.measure(heading)
              : heading.core();
        })
        .toList();
  }
}
