package org.packwright.cuts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.CutSeparator;

/** The separator {@code rank-1}. */
@Component
public final class Rank1Cuts implements CutSeparator {
  private static final Parameter<Integer> ROWS =
      Parameter.integer("rows", 3, 3, 4, "The most item classes in a cut.");
  private static final Parameter<Integer> CUTS =
      Parameter.integer("cuts", 20, 1, 10_000, "The most cuts in a round.");
  private static final Parameter<Integer> ROOT_ROUNDS =
      Parameter.integer("root-rounds", 10, 0, 10_000, "The most rounds at the root.");
  private static final Parameter<Integer> NODE_ROUNDS =
      Parameter.integer("node-rounds", 2, 0, 10_000, "The most rounds at any other node.");
  private static final Parameter<Double> TAILING_OFF =
      Parameter.number(
          "tailing-off",
          0.02,
          0,
          1,
          "A round is weak if it closes less than this share of its node's gap.");
  private static final Parameter<Integer> WEAK_ROUNDS =
      Parameter.integer("weak-rounds", 3, 1, 10_000, "A node is left after so many weak rounds.");
  private static final Parameter<String> MEMORY =
      Parameter.choice(
          "memory",
          "full",
          List.of("full", "limited"),
          "Limited memory makes cuts weaker, and much cheaper for a labelling pricer. The table walk is quickest with full memory.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "rank-1",
              "Chvátal-Gomory cuts on three or four item classes: of three single items, say, at most one bin can hold two.")
          .citing(
              "Jepsen, Petersen, Spoorendonk and Pisinger (2008); limited memory as in Pessoa, Sadykov and Uchoa (2021)")
          .with(ROWS, CUTS, ROOT_ROUNDS, NODE_ROUNDS, TAILING_OFF, WEAK_ROUNDS, MEMORY)
          .imposing(Rank1Term.class);

  /** Cuts that share a class mostly do the same work. */
  private static final int USES_OF_A_CLASS = 4;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    Settings settings = context.settings();
    TailingOff tailingOff = new TailingOff(settings.get(TAILING_OFF), settings.get(WEAK_ROUNDS));
    return (node, round) -> {
      if (round >= settings.get(node.depth() == 0 ? ROOT_ROUNDS : NODE_ROUNDS)
          || tailingOff.reached(round, node.value(), context.cutoff())) {
        return List.of();
      }
      FractionalSupport support = new FractionalSupport(node, context.root());
      return chosen(new Rank1Separation(support).violated(settings.get(ROWS)), settings.get(CUTS))
          .stream()
          .map(term ->
              row(
                  settings.get(MEMORY).equals("limited") ? support.withLeastMemory(term) : term,
                  support.limit(term),
                  context.root()))
          .toList();
    };
  }

  private static List<Rank1Term> chosen(List<Rank1Term> byViolation, int most) {
    Map<Integer, Integer> uses = new HashMap<>();
    List<Rank1Term> chosen = new ArrayList<>();
    for (Rank1Term term : byViolation) {
      if (chosen.size() < most
          && term.items().stream().allMatch(item -> uses.getOrDefault(item, 0) < USES_OF_A_CLASS)) {
        chosen.add(term);
        term.items().forEach(item -> uses.merge(item, 1, Integer::sum));
      }
    }
    return chosen;
  }

  private static Row row(Rank1Term term, long limit, PatternProblem root) {
    String name =
        IntStream.range(0, term.items().size())
            .mapToObj(k ->
                (term.numerators().get(k) > 1 ? term.numerators().get(k) + " × " : "")
                    + "["
                    + root.item(term.items().get(k)).name()
                    + "]")
            .collect(Collectors.joining(" + ", "⌊(", ") / " + term.denominator() + "⌋"));
    return Row.atMost(Measure.of(name, term), limit);
  }
}
