package org.packwright.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.api.component.Kind;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.binpacking.order.Goal;
import org.packwright.binpacking.order.Order;

/**
 * One attempt at a plan and its certificate: the least cost of each material, and then the second
 * stage. Whatever goes wrong with the second, the first stands.
 */
final class Certification {
  /** The rest of the time limit is kept for the check. */
  private static final double SHARE_OF_SEARCH = 0.85;

  private static final double SHARE_BEFORE_SECOND_STAGE = 0.6;

  /** The best plan, if any, and its values. */
  List<Fields> bins = List.of();

  List<BigDecimal> values = List.of();

  private final ProofSearch search;
  private final Order order;
  private final List<ProofSearch.Finding> findings = new ArrayList<>();
  private final List<String> secondStages = new ArrayList<>();
  private List<Order> parts;
  private boolean byMaterial;
  private BigDecimal secondBound;

  /** With {@code searching} off, it only takes the volume bound. */
  Certification(ProofSearch search, Order order, boolean searching) {
    this.search = search;
    this.order = order;
    secondBound = isBalanced() ? BigDecimal.ZERO : longestBin(order).negate();
    byMaterial =
        order.materials().size() > 1
            && order.bins().stream().noneMatch(bin -> bin.min() > 0 && bin.material().isEmpty());
    parts = byMaterial ? materials() : List.of(order);
    if (!solveParts(searching)) {
      byMaterial = false;
      parts = List.of(order);
      solveParts(searching);
    }
    if (order.goal().then().isPresent()
        && searching
        && !values.isEmpty()
        && compare(bound().orElseThrow(), values) < 0
        && bound().orElseThrow().getFirst().compareTo(values.getFirst()) == 0) {
      solveSecondStage();
    }
  }

  private boolean isBalanced() {
    return order.goal().then().equals(Optional.of(Goal.SecondStage.BALANCE));
  }

  private static BigDecimal longestBin(Order part) {
    return part.bins().stream()
        .map(bin -> bin.usable().getFirst())
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  private List<Order> materials() {
    return Stream.concat(
            order.items().stream().map(Order.Item::material),
            order.bins().stream().filter(bin -> bin.min() > 0).map(Order.Bin::material))
        .distinct()
        .map(material ->
            order.with(
                order.bins().stream().filter(bin -> bin.takes(material)).toList(),
                order.items().stream().filter(item -> item.material().equals(material)).toList()))
        .toList();
  }

  /** Returns false if the parts' plans together exceed a limit that they share. */
  private boolean solveParts(boolean searching) {
    findings.clear();
    boolean single = order.goal().then().isEmpty();
    for (Order part : parts) {
      double seconds =
          search.runs().secondsLeft(single ? SHARE_OF_SEARCH : SHARE_BEFORE_SECOND_STAGE)
              / (parts.size() - findings.size());
      findings.add(
          search.leastCost(part, seconds, isWatchable(order), searching && bound().isPresent()));
    }
    try {
      if (findings.stream().allMatch(finding -> finding.bins().isPresent())) {
        offer(findings.stream().flatMap(finding -> finding.bins().orElseThrow().stream()).toList());
      }
      return true;
    } catch (InputException overdrawn) {
      if (!byMaterial) {
        throw new IllegalStateException("the variant refuses the certified plan", overdrawn);
      }
      return false;
    }
  }

  /** Whether one run of the engine is about the whole order. */
  static boolean isWatchable(Order order) {
    return order.goal().then().isEmpty() && order.materials().size() < 2;
  }

  /** Keeps a plan unless it is worse than the best. */
  void offer(List<Fields> plan) {
    List<BigDecimal> worth = search.variant().check(search.request().instance(), plan);
    if (values.isEmpty() || compare(worth, values) <= 0) {
      bins = plan;
      values = worth;
    }
  }

  static int compare(List<BigDecimal> one, List<BigDecimal> other) {
    return Arrays.compare(one.toArray(BigDecimal[]::new), other.toArray(BigDecimal[]::new));
  }

  /**
   * An ordinary run finds the plan and a bound, which is then proven anew. The highest load needs a
   * proof for one material only, and the longest offcut for all.
   */
  private void solveSecondStage() {
    Request asked = search.request();
    Request plain =
        Requests.like(asked, asked.components())
            .withPipeline(CertifiablePipeline.only(asked.pipeline(), Kind.LP, Kind.MIP))
            .withTimeLimit(search.runs().secondsLeft(SHARE_OF_SEARCH) / 2);
    Result found = search.runs().solve(plain, false);
    if (found.hasPacking()) {
      offer(found.bins());
    }
    BigDecimal claim =
        found.bound().size() < 2 ? secondBound : found.bound().get(1).min(values.get(1));
    boolean settled = claim.compareTo(secondBound) <= 0;
    for (int k = 0; k < parts.size() && !settled; k++) {
      Order part = parts.get(k);
      boolean needed = isBalanced() || longestBin(part).negate().compareTo(claim) < 0;
      double seconds = search.runs().secondsLeft(SHARE_OF_SEARCH) / (parts.size() - k);
      Optional<String> tree =
          needed
              ? search.secondStage(part, findings.get(k).bound().orElseThrow(), claim, seconds)
              : Optional.of("");
      secondStages.add(tree.orElse(""));
      settled = isBalanced() == tree.isPresent();
      secondBound = tree.isPresent() && (settled || k == parts.size() - 1) ? claim : secondBound;
    }
  }

  /** Empty if there is no packing. */
  Optional<List<BigDecimal>> bound() {
    if (findings.stream().anyMatch(finding -> finding.bound().isEmpty())) {
      return Optional.empty();
    }
    BigDecimal cost =
        findings.stream()
            .flatMap(finding -> finding.bound().stream())
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return Optional.of(
        Stream.of(cost, secondBound)
            .limit(order.goal().then().isPresent() ? 2 : 1)
            .map(Order::plain)
            .map(BigDecimal::new)
            .toList());
  }

  /** The certificate after its heading. */
  String text() {
    StringBuilder text = new StringBuilder(byMaterial ? "by-material\n" : "");
    for (int k = 0; k < findings.size(); k++) {
      text.append(findings.get(k).text())
          .append(k < secondStages.size() ? secondStages.get(k) : "");
    }
    return text.append("end\n").toString();
  }
}
