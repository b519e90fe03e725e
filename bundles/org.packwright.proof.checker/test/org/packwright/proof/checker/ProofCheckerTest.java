package org.packwright.proof.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * On three items of which a bin takes two: two bins are needed, and the LP needs one and a half.
 */
class ProofCheckerTest {
  private static final String ORDER =
      "{\"bins\": [{\"capacity\": 10, \"cost\": 2}], \"items\": [{\"size\": 4, \"count\": 3}]}";
  private static final ProofChecker CHECKER = new ProofChecker(ORDER);

  private static String certificate(ProofChecker checker, String body) {
    return "packwright-proof/1\ninstance " + checker.fingerprint() + "\n" + body;
  }

  private static void assertRefused(ProofChecker checker, String body, String reason) {
    String message =
        assertThrows(Refusal.class, () -> checker.check(certificate(checker, body))).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "leaf 1 2 duals 1",
        "leaf 1 1 cut 1 2 1 1 duals 1",
        "split 1 sum 0 0 1 leaf 7 2 duals 1 leaf 1 1 7 1 duals 0",
        "pair 1 1 leaf 1 1 duals 1 1 leaf 1 1 duals 1"
      })
  void eachRuleProvesTheOptimumAndNoMore(String tree) {
    assertEquals(
        Optional.of(List.of(BigDecimal.valueOf(4))),
        CHECKER.check(certificate(CHECKER, "bound 4 " + tree + " end")));
    assertRefused(CHECKER, "bound 4.000000000000000000000000000001 " + tree + " end", "fall short");
    assertRefused(CHECKER, "infeasible " + tree + " end", "line 3");
  }

  @ParameterizedTest
  @CsvSource({
    "bound 6 leaf 1 1 duals 2 end, too low a reduced cost",
    "bound 6 leaf 1 -1 duals 0 end, out of range",
    "bound 6 leaf 7 1 duals 0 end, out of range",
    "bound 6 leaf 1 1 1 1 duals 0 end, out of range",
    "bound 6 leaf 1 1 cut 2 2 1 -1 duals 2 end, out of range",
    "bound 6 leaf 1 1 cut 2 0 1 1 duals 2 end, out of range",
    "bound 6 leaf 1 1 duals 9223372036854775806 end, too large",
    "bound 6 leaf 1 1 duals 99999999999999999999 end, too large",
    "bound 1e999999999 leaf 1 1 duals 1 end, a decimal is expected",
    "bound 6 split 1 sum 0 0 1 leaf 7 2 duals 1 end, leaf is expected",
    "bound 6 pair 1 1 pair 1 1 end, no copy left",
    "bound 4 leaf 1 1 duals end, a number is expected",
    "bound 4 leaf 1 1 duals 1, end is expected",
    "bound 4 leaf 1 1 duals 1 end end, more follows",
    "bound 4 leaf 1 1 duals 1 then 5 leaf duals 0 end, end is expected",
    "end, bound or infeasible is expected"
  })
  void aFaultIsNamed(String body, String reason) {
    assertRefused(CHECKER, body, reason);
  }

  @Test
  void whatIsOversizedIsRefused(@TempDir Path folder) throws IOException {
    assertRefused(CHECKER, "bound 4 " + "split 0 sum ".repeat(100_000), "too deep");
    assertRefused(CHECKER, "bound 4 split 0 sum " + "0 0 1 ".repeat(200_000), "leaf is expected");
    assertRefused(CHECKER, "bound " + "9".repeat(1_000_000), "too large");
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
      file.setLength((1 << 29) + 1);
    }
    assertTrue(
        assertThrows(Refusal.class, () -> CHECKER.check(folder.resolve("huge")))
            .getMessage()
            .contains("512 MiB"));
  }

  @Test
  void noClaimSlipsPastTheModel() {
    String nothing =
        "{\"then\": \"longest-offcut\", \"bins\": [{\"capacity\": 10}], \"items\": []}";
    assertRefused(
        new ProofChecker(nothing),
        "bound 0 leaf 1 1 duals then 1 leaf 1 1 7 1 duals end",
        "never above 0");
    String shared =
        "{\"bins\": [{\"capacity\": 10, \"min\": 2}], \"items\": [{\"size\": 1, \"material\": \"a\"}, {\"size\": 1}]}";
    assertRefused(
        new ProofChecker(shared),
        "by-material bound 2 leaf 1 1 5 1 duals 0 bound 2 leaf 1 1 5 1 duals 0 end",
        "share a min");
  }

  @Test
  void anInstanceIsReadAsTheSolverReadsIt() {
    String spelt =
        "\uFEFF{\"name\": \"\\\"x\\/\", \"kerf\": null, \"items\": [{\"id\": 7, \"count\": 3.0, \"size\": [4e0], \"optional\": false}],\r\n"
            + "\"bins\": [{\"cost\": 2.00, \"\\u0063apacity\": 10}]}";
    assertEquals(CHECKER.fingerprint(), new ProofChecker(spelt).fingerprint());
    assertEquals("989320822", CHECKER.fingerprint(), "stored certificates hold this");
    for (String other :
        List.of(
            "\"conflicts\": [], ",
            "\"kerf\": 1, \"kerf\": 0, ",
            "\"problem\": \"trucks\", ",
            "\"then\": \"more\", ")) {
      assertThrows(Refusal.class, () -> new ProofChecker("{" + other + ORDER.substring(1)));
    }
  }
}
