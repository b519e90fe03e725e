package org.packwright.proof.checker;

import static java.math.BigDecimal.ZERO;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Finds what a certificate proves about an instance. */
public final class ProofChecker {
  /** The first word of a certificate. */
  public static final String FORMAT = "packwright-proof/1";

  private final Entry order;
  private final List<Entry> bins;
  private final List<Entry> items;

  /** Reads an instance in JSON. */
  public ProofChecker(String instance) {
    Tokens json = new Tokens(instance);
    order = Entry.of(json.json(), "");
    json.expect("");
    bins = order.rows("bins");
    items = order.rows("items");
    String goal = order.text("problem") + " " + order.text("minimize") + " " + order.text("then");
    Refusal.unless(goal.matches("bin-packing (cost|material) (|balance|longest-offcut)"), goal);
  }

  /** Takes an instance and a certificate. The exit status is 0 only if the certificate holds. */
  public static void main(String[] files) {
    try {
      Refusal.unless(files.length == 2, "name two files: INSTANCE.json PROOF");
      var bound = new ProofChecker(Files.readString(Path.of(files[0]))).check(Path.of(files[1]));
      System.out.println("proven: " + bound.map(stages -> "bound " + stages).orElse("infeasible"));
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      System.err.println("refused: " + (e instanceof Refusal ? e.getMessage() : e));
      System.exit(1);
    }
  }

  /** What a certificate calls the instance. It tells a mix-up from damage; no proof rests on it. */
  public String fingerprint() {
    List<Object> values =
        new ArrayList<>(List.of(order.get("minimize"), order.get("then"), order.number("kerf")));
    values.add(order.count("maxBins"));
    for (Entry bin : bins) {
      values.addAll(Entry.amounts(bin.get("capacity")));
      Stream.of("trim", "cost").map(bin::number).forEach(values::add);
      Stream.of("min", "max", "maxItems").map(bin::count).forEach(values::add);
      values.add(bin.text("material"));
    }
    for (Entry item : items) {
      item.sizes().forEach(values::addAll);
      values.addAll(
          List.of(
              item.count("count"),
              item.get("optional"),
              item.number("profit"),
              item.text("material")));
    }
    values.replaceAll(value -> (value instanceof BigDecimal d ? d.toPlainString() : value) + "\n");
    CRC32 sum = new CRC32();
    values.forEach(value -> sum.update(value.toString().getBytes(StandardCharsets.UTF_8)));
    return Long.toString(sum.getValue());
  }

  /** Checks a certificate in a file; see {@link #check(String)}. */
  public Optional<List<BigDecimal>> check(Path file) throws IOException {
    Refusal.unless(Files.size(file) <= 1 << 29, "it is larger than 512 MiB");
    return check(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
  }

  /**
   * The proven bound, with a value for each stage; empty if there is provably no packing.
   *
   * @throws Refusal if anything at all goes wrong, an overflow included
   */
  public Optional<List<BigDecimal>> check(String certificate) {
    // The deepest tree that is allowed can overflow an ordinary stack.
    FutureTask<Optional<List<BigDecimal>>> task =
        new FutureTask<>(() -> check(certificate, new Tokens(certificate)));
    Thread.ofPlatform().daemon().stackSize(64 << 20).start(task);
    try {
      return task.get();
    } catch (InterruptedException e) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      throw new Refusal("the check was interrupted");
    } catch (ExecutionException e) {
      throw new Refusal(
          String.valueOf(e.getCause() instanceof Refusal refusal ? refusal.getMessage() : e));
    }
  }

  private Optional<List<BigDecimal>> check(String certificate, Tokens words) {
    try {
      words.expect(FORMAT);
      words.expect("instance");
      Refusal.unless(words.next().equals(fingerprint()), "it is about another instance");
      return parts(words, words.skips("by-material") ? materials() : List.of(_ -> true));
    } catch (RuntimeException | VirtualMachineError e) {
      long line = 1 + certificate.chars().limit(words.position).filter(c -> c == '\n').count();
      String reason = e instanceof Refusal ? e.getMessage() : "malformed or too large: " + e;
      throw new Refusal("line " + line + ": " + reason);
    }
  }

  /** A bin holds one material, so the parts' costs add up; each may use all the shared stock. */
  private List<Predicate<Entry>> materials() {
    List<Entry> due = bins.stream().filter(bin -> bin.count("min") > 0).toList();
    Refusal.unless(due.stream().noneMatch(bin -> bin.takes("")), "the materials share a min");
    Set<String> names = new LinkedHashSet<>();
    Stream.concat(items.stream(), due.stream()).forEach(row -> names.add(row.text("material")));
    return names.stream()
        .<Predicate<Entry>>map(name -> row -> row.text("material").equals(name))
        .toList();
  }

  private Optional<List<BigDecimal>> parts(Tokens words, List<Predicate<Entry>> parts) {
    String then = order.text("then");
    boolean feasible = true;
    BigDecimal first = ZERO;
    BigDecimal second = ZERO;
    for (Predicate<Entry> part : parts) {
      List<Entry> stock = bins.stream().filter(part.or(bin -> bin.takes(""))).toList();
      List<Entry> wanted = items.stream().filter(part).toList();
      Optional<BigDecimal> bound = claim(words, "bound");
      Refusal.unless(
          bound.isPresent() || words.skips("infeasible"), "bound or infeasible is expected");
      refute(
          words,
          new Model(order, stock, wanted, bound.map(Model.TINY.negate()::add), Optional.empty()));
      Optional<BigDecimal> next =
          then.isEmpty() || bound.isEmpty() ? Optional.empty() : claim(words, "then");
      next.ifPresent(_ -> refute(words, new Model(order, stock, wanted, bound, next)));
      // Without a tree: no load is below 0, and no offcut is longer than its bin.
      BigDecimal longest = stock.stream().map(Entry::usable).reduce(ZERO, BigDecimal::max);
      second =
          then.equals("balance")
              ? second.max(next.orElse(ZERO))
              : second.min(next.orElse(longest.negate()));
      first = first.add(bound.orElse(ZERO));
      feasible &= bound.isPresent();
    }
    words.expect("end");
    words.expect("");
    return feasible
        ? Optional.of(then.isEmpty() ? List.of(first) : List.of(first, second))
        : Optional.empty();
  }

  private static Optional<BigDecimal> claim(Tokens words, String keyword) {
    Optional<String> number = words.skips(keyword) ? Optional.of(words.next()) : Optional.empty();
    Refusal.unless(number.orElse("0").matches("-?\\d+(\\.\\d{1,30})?"), "a decimal is expected");
    return number.map(BigDecimal::new);
  }

  private static void refute(Tokens words, Model model) {
    new Tree(model, words).check(model.classes, model.rows, 0);
  }
}
