package org.packwright.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Decision;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Merge;
import org.packwright.api.model.MinimumLoad;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Row;
import org.packwright.api.model.Tightening;
import org.packwright.api.run.Engine;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.CutSeparator;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.api.solve.Reduction;
import org.packwright.api.solve.Search;
import org.packwright.api.solve.Stabilizer;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Generator;
import org.packwright.api.variant.Variant;
import org.packwright.testkit.Conformance;
import org.packwright.testkit.Verdict;
import org.packwright.tests.Services;

/** The conformance kit catches components with one deliberate fault each. */
class FaultyComponentsTest {
  private final Catalog catalog = Services.get(Catalog.class);
  private final Conformance kit = Conformance.of(Services.get(Engine.class), catalog);
  private final Pricer exact = catalog.find(Pricer.class, "branch-and-bound").orElseThrow();
  private final BranchingRule ryanFoster =
      catalog.find(BranchingRule.class, "ryan-foster").orElseThrow();

  private String assertCaught(PackingComponent component, String words) {
    Verdict verdict = kit.check(component);
    assertEquals(Verdict.Outcome.FAILED, verdict.outcome(), verdict.text());
    assertTrue(verdict.text().contains(words), verdict.text());
    return verdict.text();
  }

  /** A component that is a registered one but for the results of one method. */
  private static <T> T altered(
      Class<T> type, T original, String method, UnaryOperator<Object> change) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (_, called, arguments) -> {
              try {
                Object result = called.invoke(original, arguments);
                return called.getName().equals(method) ? change.apply(result) : result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }

  @Test
  void aBoundThatIsTooHighComesWithAShrunkenCounterExample() {
    Bound thirds =
        new Fakes.FakeBound(
            Fakes.PLAIN,
            _ ->
                problem ->
                    problem.items().stream()
                        .filter(item ->
                            problem.binTypes().stream()
                                .allMatch(type -> 3 * item.size()[0] > type.capacity()[0]))
                        .mapToLong(ItemClass::required)
                        .sum());
    String text = assertCaught(thirds, "its bound is 2, but A [");
    assertTrue(text.lines().filter(line -> line.startsWith("  item ")).count() <= 2, text);
    assertEquals(text, kit.check(thirds).text());
    assertTrue(
        assertThrows(AssertionError.class, () -> kit.assertPasses(thirds))
            .getMessage()
            .endsWith(text));
  }

  @Test
  void aBoundThatRoundsPastAValueOrDeniesAllPackings() {
    Bound.Worker toEven =
        new Bound.Worker() {
          @Override
          public long bound(PatternProblem problem) {
            return Long.MIN_VALUE;
          }

          @Override
          public long roundUp(PatternProblem node, long bound) {
            return bound + (bound & 1);
          }
        };
    assertCaught(new Fakes.FakeBound(Fakes.PLAIN, _ -> toEven), "it rounds ");
    assertCaught(
        new Fakes.FakeBound(
            Fakes.PLAIN,
            _ ->
                _ -> {
                  throw new InfeasibleException("a guess");
                }),
        "there is no packing (a guess)");
  }

  @Test
  void aComponentWithoutAnswersHasNotPassed() {
    Bound silent = new Fakes.FakeBound(Fakes.PLAIN, _ -> _ -> Long.MIN_VALUE);
    Fields order =
        Fields.of(
            "bins", List.of(Fields.of("capacity", 9)), "items", List.of(Fields.of("size", 4)));
    Conformance brief = kit.withCases(3).withInstances(List.of(new Instance("one item", order)));
    assertEquals(Verdict.Outcome.NOT_APPLICABLE, brief.check(silent).outcome());
    assertThrows(AssertionError.class, () -> brief.assertPasses(silent));
  }

  @Test
  void aComponentThatThrowsIsLocated() {
    assertCaught(
        Fakes.constructing((_, problem) -> Math.floorDiv(1, problem.dimensions() - 1)),
        "at FaultyComponentsTest.java, line");
  }

  @Test
  void aGreedyPricerThatClaimsToBeExact() {
    Pricer greedy = catalog.find(Pricer.class, "greedy").orElseThrow();
    assertCaught(
        Fakes.pricer(context ->
            pricing -> {
              List<Column> columns = greedy.start(context).price(pricing).columns();
              return PricingResult.exact(
                  columns,
                  columns.stream()
                      .mapToLong(pricing::reducedCost)
                      .min()
                      .orElse(pricing.threshold()));
            }),
        "it claims that no reduced cost is below");
  }

  @Test
  void aPricerThatIgnoresWhatItDeclares() {
    assertCaught(
        Fakes.pricer(context ->
            pricing -> {
              PatternProblem node = pricing.problem();
              PatternProblem free =
                  PatternProblem.of(node.items(), node.binTypes(), node.objectives());
              return PricingResult.heuristic(
                  exact.start(context).price(withoutPenalties(pricing, free)).columns());
            }),
        "inadmissible column");
    assertCaught(
        new Fakes.FakePricer(
            Fakes.PLAIN.honouring(Rank1Term.class),
            context ->
                pricing ->
                    exact.start(context).price(withoutPenalties(pricing, pricing.problem()))),
        "Rank1Term");
  }

  private static PricingProblem withoutPenalties(PricingProblem pricing, PatternProblem problem) {
    int types = problem.binTypes().size();
    long[] costs = IntStream.range(0, types).mapToLong(pricing::binCost).toArray();
    long[][] values = IntStream.range(0, types).mapToObj(pricing::values).toArray(long[][]::new);
    return new PricingProblem(
        problem, costs, values, List.of(), pricing.scale(), pricing.threshold());
  }

  @Test
  void anEnumerationThatMissesTheLimitItself() {
    assertCaught(
        Fakes.pricer(context ->
            new Pricer.Worker() {
              @Override
              public PricingResult price(PricingProblem pricing) {
                return exact.start(context).price(pricing);
              }

              @Override
              public Optional<List<Column>> enumerate(
                  PricingProblem pricing, long limit, int most) {
                return exact.start(context).enumerate(pricing, limit - 1, most);
              }
            }),
        "lacks one");
  }

  private BranchingRule ryanFosterWith(
      Descriptor descriptor, UnaryOperator<List<List<Decision>>> change) {
    return new Fakes.FakeRule(
        descriptor,
        context ->
            node ->
                ryanFoster.start(context).candidates(node).stream()
                    .map(split -> new Branching(split.key(), change.apply(split.children())))
                    .toList());
  }

  @Test
  void aBranchingThatLosesPackingsKeepsTheSolutionOrHidesItsNeeds() {
    Descriptor honest = Fakes.PLAIN.imposing(Merge.class, Conflict.class);
    assertCaught(
        ryanFosterWith(honest, children -> children.subList(0, 1)), "lies in none of its children");
    assertCaught(
        ryanFosterWith(honest, children -> List.of(children.getFirst(), List.of())),
        "does not cut off");
    assertCaught(ryanFosterWith(Fakes.PLAIN, children -> children), "does not declare imposing(");
  }

  @Test
  void aCutThatIsInvalidOrSlack() {
    assertCaught(binsAtMost(node -> (long) Math.ceil(node.value()) - 1), "excludes the packing");
    assertCaught(binsAtMost(_ -> 100), "is not violated");
  }

  private static CutSeparator binsAtMost(ToLongFunction<Node> limit) {
    return new Fakes.FakeCuts(
        Fakes.PLAIN,
        _ ->
            (node, _) ->
                List.of(
                    Row.atMost(
                        Measure.of(
                            "count", LinearTerm.perAnyBin(node.problem().binTypes().size(), 1)),
                        limit.applyAsLong(node))));
  }

  @Test
  void aReductionThatLosesPackings() {
    assertCaught(
        new Fakes.FakeReduction(
            Fakes.PLAIN,
            _ ->
                new Reduction.Worker() {
                  @Override
                  public List<Tightening> beforeLp(PatternProblem problem) {
                    long[] third =
                        problem.binTypes().stream()
                            .mapToLong(type -> type.capacity()[0] / 3)
                            .toArray();
                    return List.of(
                        new MinimumLoad(
                            third,
                            problem.items().stream().mapToLong(item -> item.size()[0]).toArray()));
                  }
                }),
        "excludes the packing");
    assertCaught(
        new Fakes.FakeReduction(
            Fakes.PLAIN,
            context ->
                new Reduction.Worker() {
                  @Override
                  public boolean settles(Node node) {
                    return node.bound() + 1 >= context.cutoff();
                  }
                }),
        "nothing below the cutoff is left");
  }

  @Test
  void aHeuristicThatOverfillsOrForgets() {
    assertCaught(
        Fakes.constructing(
            (context, problem) -> context.offer(Packing.of(List.of(Fakes.everything(problem))))),
        "it offered");
    assertCaught(Fakes.constructing((context, _) -> context.offer(Packing.EMPTY)), "is missing");
  }

  @Test
  void aSolverThatProvesTooMuch() {
    assertCaught(
        new Fakes.FakeSolver(
            Fakes.PLAIN,
            control -> control.prove((long) control.relax(control.root()).value() + 1)),
        "the run ");
  }

  @Test
  void aSelectionOrSearchThatMakesThingsUp() {
    assertCaught(
        new Fakes.FakeSelection(Fakes.PLAIN, (_, _) -> new Branching("mine", List.of())),
        "none of the candidates");
    Search stuck =
        altered(
            Search.class,
            catalog.find(Search.class, "depth-first").orElseThrow(),
            "start",
            worker ->
                altered(
                    Search.Worker.class,
                    (Search.Worker) worker,
                    "next",
                    _ -> Optional.of(new Search.OpenNode(0, 0, 0, 0))));
    assertCaught(stuck, "is not open");
  }

  @Test
  void aStabilizerWhoseExchangeDoesNotFit() {
    assertCaught(
        altered(
            Stabilizer.class,
            catalog.find(Stabilizer.class, "smoothing").orElseThrow(),
            "start",
            _ ->
                new Stabilizer.Worker() {
                  @Override
                  public List<Stabilizer.Exchange> exchanges(PatternProblem root) {
                    return List.of(new Stabilizer.Exchange(0, new int[] {root.items().size() - 1}));
                  }
                }),
        "take more room");
  }

  @Test
  void aBackEndWhoseDualsHaveTheWrongSign() {
    assertCaught(
        altered(
            LpBackend.class,
            catalog.all(LpBackend.class).getFirst(),
            "create",
            program ->
                altered(
                    LinearProgram.class,
                    (LinearProgram) program,
                    "duals",
                    duals -> Arrays.stream((double[]) duals).map(dual -> -dual).toArray())),
        "");
  }

  @Test
  void aVariantGeneratorOrFormatThatIsWrong() {
    Variant variant = catalog.find(Variant.class, "bin-packing").orElseThrow();
    assertCaught(
        altered(Variant.class, variant, "check", _ -> List.of(BigDecimal.ZERO)),
        "values the packing at");
    AtomicInteger calls = new AtomicInteger();
    assertCaught(
        altered(
            Generator.class,
            catalog.all(Generator.class).getFirst(),
            "generate",
            made -> new Instance("call " + calls.incrementAndGet(), ((Instance) made).data())),
        "two different instances");
    assertCaught(
        altered(
            Format.class, catalog.find(Format.class, "json").orElseThrow(), "read", _ -> List.of()),
        "names no loss");
  }
}
