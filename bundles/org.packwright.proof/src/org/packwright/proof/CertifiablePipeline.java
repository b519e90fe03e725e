package org.packwright.proof;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Pipeline;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Row;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.CutSeparator;

/**
 * Leaves out of a run whatever a certificate cannot state, and remembers what that was. Branchings
 * and cuts are judged one by one, so a plug-in's count as much as a built-in's.
 */
final class CertifiablePipeline {
  private static final Set<String> SOLVERS = Set.of("branch-and-price", "heuristics");
  private static final Set<Class<?>> BRANCHING_TYPES =
      Set.of(Merge.class, Conflict.class, LinearTerm.class, ComponentBounds.class);

  /** The checker derives this reduction by itself. */
  private static final String WASTE_LIMIT = "waste-limit";

  /** Ends a list of rules from which one was taken, since it can split any node. */
  private static final String COMPLETE_RULE = "vanderbeck";

  private final Engine engine;
  private final Catalog catalog;
  private final Map<Kind, Set<String>> leftOut = new EnumMap<>(Kind.class);

  CertifiablePipeline(Engine engine, Catalog catalog) {
    this.engine = engine;
    this.catalog = catalog;
  }

  /**
   * A request without bounds, and with only the solver, reduction, cuts and rules that can be
   * certified.
   */
  Request restrict(Request asked, ModelFormulation formulation) {
    Pipeline full = engine.resolve(asked);
    if (!keep(full, Kind.SOLVER, SOLVERS::contains).steps().equals(full.steps())) {
      return restrict(
          asked.withPipeline(only(asked.pipeline(), Kind.HEURISTIC, Kind.LP, Kind.MIP)),
          formulation);
    }
    // The waste limit knows only the least of alternative sizes, and the checker the real ones.
    Pipeline pipeline =
        keep(
            keep(full, Kind.BOUND, _ -> false),
            Kind.REDUCTION,
            id -> id.equals(WASTE_LIMIT) && !formulation.hasAlternatives());
    pipeline =
        keep(
            pipeline,
            Kind.CUTS,
            id -> imposed(asked, CutSeparator.class, id).allMatch(Rank1Term.class::equals));
    pipeline =
        keep(
            pipeline,
            Kind.BRANCHING,
            id -> imposed(asked, BranchingRule.class, id).allMatch(BRANCHING_TYPES::contains));
    List<String> rules = new ArrayList<>(pipeline.ids(Kind.BRANCHING));
    if (rules.size() < full.ids(Kind.BRANCHING).size() && !rules.contains(COMPLETE_RULE)) {
      rules.add(COMPLETE_RULE);
    }
    List<PackingComponent> filtered = new ArrayList<>();
    rules.forEach(id ->
        find(asked, BranchingRule.class, id)
            .ifPresent(rule -> filtered.add(new FilteredRule(rule, this))));
    pipeline
        .ids(Kind.CUTS)
        .forEach(id ->
            find(asked, CutSeparator.class, id)
                .ifPresent(cuts -> filtered.add(new FilteredCuts(cuts, this))));
    // The first component of an id hides the others.
    Request request =
        Requests.like(
            asked, Stream.concat(filtered.stream(), asked.components().stream()).toList());
    return request.withPipeline(pipeline.use(Kind.BRANCHING, rules.toArray(String[]::new)));
  }

  /** A pipeline's choices of some kinds, with the defaults for the others. */
  static Pipeline only(Pipeline pipeline, Kind... kinds) {
    Map<Kind, List<Pipeline.Step>> steps = new EnumMap<>(Kind.class);
    steps.putAll(pipeline.steps());
    steps.keySet().retainAll(Set.of(kinds));
    return new Pipeline(pipeline.name(), steps, pipeline.settings());
  }

  private Pipeline keep(Pipeline pipeline, Kind kind, Predicate<String> certifiable) {
    List<String> others = pipeline.ids(kind).stream().filter(certifiable.negate()).toList();
    others.forEach(id -> leaveOut(kind, id));
    return others.isEmpty()
        ? pipeline
        : pipeline.use(
            kind, pipeline.ids(kind).stream().filter(certifiable).toArray(String[]::new));
  }

  private Stream<?> imposed(Request request, Class<? extends PackingComponent> type, String id) {
    return find(request, type, id).stream()
        .flatMap(component -> component.descriptor().imposes().stream());
  }

  private <T extends PackingComponent> Optional<T> find(Request request, Class<T> type, String id) {
    return request.components().stream()
        .filter(own -> type.isInstance(own) && own.descriptor().id().equals(id))
        .map(type::cast)
        .findFirst()
        .or(() -> catalog.find(type, id));
  }

  private synchronized void leaveOut(Kind kind, String id) {
    leftOut.computeIfAbsent(kind, _ -> new LinkedHashSet<>()).add(id);
  }

  /** What was left out so far, in words; empty if nothing was. */
  synchronized String remark() {
    return leftOut.entrySet().stream()
        .map(kind -> kind.getKey().id() + " " + String.join(", ", kind.getValue()))
        .collect(
            Collectors.collectingAndThen(
                Collectors.joining(" and "),
                list -> list.isEmpty() ? "" : "left out for the proof: " + list));
  }

  private <T> List<T> certifiable(PackingComponent source, List<T> answers, Predicate<T> test) {
    List<T> kept = answers.stream().filter(test).toList();
    if (kept.size() < answers.size()) {
      leaveOut(source.kind(), source.descriptor().id() + " (in part)");
    }
    return kept;
  }

  private record FilteredRule(BranchingRule rule, CertifiablePipeline owner)
      implements BranchingRule {
    @Override
    public Descriptor descriptor() {
      return rule.descriptor();
    }

    @Override
    public Optional<String> objection(PatternProblem problem) {
      return rule.objection(problem);
    }

    @Override
    public Worker start(Context context) {
      Worker worker = rule.start(context);
      return node ->
          owner.certifiable(
              rule, worker.candidates(node), split -> BranchingStep.of(split).isPresent());
    }
  }

  private record FilteredCuts(CutSeparator cuts, CertifiablePipeline owner)
      implements CutSeparator {
    @Override
    public Descriptor descriptor() {
      return cuts.descriptor();
    }

    @Override
    public Optional<String> objection(PatternProblem problem) {
      return cuts.objection(problem);
    }

    @Override
    public Worker start(Context context) {
      Worker worker = cuts.start(context);
      return (node, round) ->
          owner.certifiable(
              cuts, worker.separate(node, round), row -> isDerivable(row, context.root()));
    }

    private static boolean isDerivable(Row row, PatternProblem root) {
      return row.measure().term() instanceof Rank1Term cut
          && row.measure().skipped() == Measure.Skipped.NOTHING
          && row.lower() == Row.NO_LOWER
          && row.upper()
              >= cut.items().stream()
                      .mapToLong(item -> cut.numeratorOf(item) * root.item(item).count())
                      .sum()
                  / cut.denominator();
    }
  }
}
