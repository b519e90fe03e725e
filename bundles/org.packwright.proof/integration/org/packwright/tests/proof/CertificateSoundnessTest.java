package org.packwright.tests.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.proof.CertifiedRun;
import org.packwright.proof.checker.ProofChecker;
import org.packwright.proof.checker.Refusal;

/** Every optimum gets its certificate, and no damage makes one prove more than is true. */
class CertificateSoundnessTest {
  private static final int TINY_ORDERS = Integer.getInteger("packwright.proof.orders", 130);
  private static final int LARGER_ORDERS = TINY_ORDERS / 16;
  private static final int DAMAGES_OF_A_LONG_ONE = 150;

  private record Case(
      Optional<TinyOrder> tiny,
      Instance instance,
      Optional<List<BigDecimal>> optimum,
      CertifiedRun.Outcome outcome) {}

  private static final List<Case> CASES = new ArrayList<>();

  @BeforeAll
  static void certify() {
    for (int seed = 0; seed < TINY_ORDERS; seed++) {
      TinyOrder order = TinyOrder.draw(new SplittableRandom(seed));
      add(seed, Optional.of(order), order.instance(), order.optimum());
    }
    for (int seed = 0; seed < LARGER_ORDERS; seed++) {
      Instance instance = Proofs.withGap(seed, 7);
      add(
          seed,
          Optional.empty(),
          instance,
          Optional.of(Proofs.ENGINE.solve(Request.of(instance)).objective()));
    }
  }

  private static void add(
      int seed, Optional<TinyOrder> tiny, Instance instance, Optional<List<BigDecimal>> optimum) {
    Request request =
        Request.of(instance)
            .withPipeline(Proofs.PIPELINES.get(seed % 3))
            .withThreads(seed % 7 == 0 ? 2 : 1);
    CASES.add(new Case(tiny, instance, optimum, Proofs.certify(request)));
  }

  @Test
  void everyOptimumAndEveryInfeasibilityIsCertified() {
    for (Case each : CASES) {
      Result result = each.outcome.result();
      String context = each.instance.data() + " " + result + " " + each.optimum;
      assertEquals(
          each.optimum.isPresent() ? Result.Status.OPTIMAL : Result.Status.INFEASIBLE,
          result.status(),
          context);
      assertFalse(result.message().contains("refused"), context);
      assertEquals(
          0, Proofs.compare(each.optimum, each.optimum.map(_ -> result.objective())), context);
      assertEquals(
          0,
          Proofs.compare(
              each.optimum, Proofs.checker(each.instance).check(each.outcome.certificate())),
          context);
    }
    for (String word :
        List.of("by-material", "infeasible", "then -", "then 1", "pair", " sum", " holds", "cut")) {
      assertTrue(CASES.stream().anyMatch(each -> each.outcome.certificate().contains(word)), word);
    }
  }

  private static void assertProvesNothingFalse(
      ProofChecker checker,
      Optional<List<BigDecimal>> optimum,
      String certificate,
      Instance instance) {
    try {
      assertTrue(
          Proofs.compare(checker.check(certificate), optimum) <= 0,
          () -> instance.data() + "\n" + certificate);
    } catch (Refusal expected) {
      assertTrue(expected.getMessage().startsWith("line "));
    }
  }

  /**
   * Each claim is raised a little, and then each word is damaged in the hope of covering that up.
   */
  @Test
  void noDamageMakesAFalseClaimPass() {
    Random random = new Random(1);
    int raisedClaims = 0;
    for (Case each : CASES) {
      ProofChecker checker = Proofs.checker(each.instance);
      List<String> words = List.of(each.outcome.certificate().split("\\s+"));
      for (int at = 0; at < words.size(); at++) {
        if (List.of("bound", "then").contains(words.get(at))) {
          List<String> raised =
              changed(
                  words,
                  at + 1,
                  new BigDecimal(words.get(at + 1)).add(new BigDecimal("0.001")).toPlainString());
          List<String> denying = changed(changed(words, at, "infeasible"), at + 1, "");
          raisedClaims++;
          Stream.of(words, raised, denying)
              .flatMap(claim -> Stream.concat(Stream.of(claim), damages(claim, random)))
              .forEach(damaged ->
                  assertProvesNothingFalse(
                      checker, each.optimum, String.join(" ", damaged), each.instance));
        }
      }
    }
    assertTrue(raisedClaims > TINY_ORDERS / 2);
  }

  private static Stream<List<String>> damages(List<String> words, Random random) {
    return random
        .ints(Math.min(2 * words.size(), DAMAGES_OF_A_LONG_ONE), 3, words.size())
        .mapToObj(at -> {
          String word = words.get(at);
          if (word.matches("-?\\d+") && random.nextInt(6) > 0) {
            long number = Long.parseLong(word);
            long[] others = {
              number + 1,
              number - 1,
              0,
              -number,
              2 * number,
              number + number / 50,
              number / 2,
              Long.MAX_VALUE - 1,
              1L << 59
            };
            return changed(words, at, Long.toString(others[random.nextInt(others.length)]));
          }
          List<String> shorter = new ArrayList<>(words);
          shorter
              .subList(
                  at,
                  Math.min(words.size() - 1, at + random.nextInt(30))
                      + (at == words.size() - 1 ? 1 : 0))
              .clear();
          return random.nextBoolean()
              ? shorter
              : changed(words, at, words.get(random.nextInt(words.size())));
        });
  }

  private static List<String> changed(List<String> words, int at, String word) {
    List<String> changed = new ArrayList<>(words);
    changed.set(at, word);
    return changed;
  }

  @Test
  void aCertificateProvesNothingFalseOfAnotherInstanceEvenUnderItsName() {
    SplittableRandom random = new SplittableRandom(1);
    int falseClaims = 0;
    for (Case each : CASES) {
      for (int k = 0; k < 4 && each.tiny.isPresent(); k++) {
        TinyOrder other = each.tiny.get().eased(random);
        ProofChecker checker = Proofs.checker(other.instance());
        if (!other.instance().equals(each.instance)) {
          assertTrue(
              assertThrows(Refusal.class, () -> checker.check(each.outcome.certificate()))
                  .getMessage()
                  .contains("another instance"));
          String renamed =
              each.outcome
                  .certificate()
                  .replaceFirst("instance \\d+", "instance " + checker.fingerprint());
          Optional<List<BigDecimal>> optimum = other.optimum();
          assertProvesNothingFalse(checker, optimum, renamed, other.instance());
          falseClaims += Proofs.compare(each.optimum, optimum) > 0 ? 1 : 0;
        }
      }
    }
    assertTrue(falseClaims > TINY_ORDERS / 5, falseClaims + " false claims");
  }
}
