package org.packwright.tests.proof;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.io.Json;
import org.packwright.proof.CertifiedRun;
import org.packwright.proof.checker.ProofChecker;
import org.packwright.tests.Services;

/** What the tests of proofs share. */
final class Proofs {
  static final Engine ENGINE = Services.get(Engine.class);
  static final Catalog CATALOG = Services.get(Catalog.class);

  /** Between them, they bring every kind of branching into certificates. */
  static final List<Pipeline> PIPELINES =
      List.of(
          Pipeline.DEFAULT,
          Pipeline.DEFAULT.use(Kind.BRANCHING, "ryan-foster", "vanderbeck").use(Kind.CUTS),
          Pipeline.DEFAULT
              .use(Kind.BRANCHING, "vanderbeck")
              .use(Kind.HEURISTIC)
              .set("rank-1", "memory", "limited"));

  private Proofs() {}

  static CertifiedRun.Outcome certify(Request request) {
    return new CertifiedRun(ENGINE, CATALOG, request).solve();
  }

  static ProofChecker checker(Instance instance) {
    return new ProofChecker(Json.line(instance.data()));
  }

  /** Two bin types and some optional items: its LP leaves a gap, as a rule. */
  static Instance withGap(long seed, int rows) {
    Random random = new Random(seed);
    List<Fields> items =
        Stream.generate(() ->
                Fields.of(
                    "size",
                    random.nextInt(20, 56),
                    "count",
                    random.nextInt(1, 3),
                    "optional",
                    random.nextInt(5) == 0,
                    "profit",
                    random.nextInt(20, 70)))
            .limit(rows)
            .toList();
    return new Instance(
        "gap",
        Fields.of(
            "bins",
            List.of(Fields.of("capacity", 100, "cost", 97), Fields.of("capacity", 73, "cost", 75)),
            "items",
            items));
  }

  /** Lexicographic; having no packing is the highest value. */
  static int compare(Optional<List<BigDecimal>> one, Optional<List<BigDecimal>> other) {
    return one.isEmpty() || other.isEmpty()
        ? Boolean.compare(one.isEmpty(), other.isEmpty())
        : Arrays.compare(
            one.get().toArray(BigDecimal[]::new), other.get().toArray(BigDecimal[]::new));
  }
}
