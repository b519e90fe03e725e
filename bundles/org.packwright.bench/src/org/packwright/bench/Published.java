package org.packwright.bench;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;

/** What somebody else's method did on an instance. */
record Published(String method, String set, String instance, boolean proven, BigDecimal seconds) {
  /** The rows of a file that are about an experiment's instances, under the experiment's sets. */
  static List<Published> read(Path file, List<InstanceSets.Member> members) {
    Map<String, List<Published>> byInstance =
        FigureFile.read(
                file, List.of("instance", "proven", "seconds"), row -> of(row, Plan.stem(file)))
            .stream()
            .collect(Collectors.groupingBy(Published::instance));
    List<Published> matched = new ArrayList<>();
    for (InstanceSets.Member member : members) {
      for (List<Published> rows :
          grouped(byInstance.getOrDefault(member.name(), List.of())).values()) {
        rows.stream()
            .filter(row -> rows.size() == 1 || row.isOfSet(member))
            .findFirst()
            .ifPresent(row ->
                matched.add(
                    new Published(
                        row.method, member.set(), row.instance, row.proven, row.seconds)));
      }
    }
    if (matched.isEmpty()) {
      throw new InputException("it names none of the experiment's instances").in(file.toString());
    }
    return matched;
  }

  private static Published of(FigureFile.Row row, String method) {
    boolean proven =
        switch (row.text("proven").toLowerCase(Locale.ROOT)) {
          case "1", "true", "yes" -> true;
          case "0", "false", "no" -> false;
          default ->
              throw new InputException(
                  row.line(), "\"" + row.text("proven") + "\" under proven must be 1 or 0");
        };
    List<BigDecimal> seconds = row.numbers("seconds");
    if (seconds.size() != 1 || seconds.getFirst().signum() < 0) {
      throw new InputException(
          row.line(),
          "\"seconds\" must be one number; for a run that proved nothing, its time limit");
    }
    return new Published(
        row.text("method").isEmpty() ? method : row.text("method"),
        row.text("set"),
        row.text("instance"),
        proven,
        seconds.getFirst());
  }

  private boolean isOfSet(InstanceSets.Member member) {
    return set.isEmpty()
        || set.equals(member.set())
        || Path.of(member.source().text("file", ""))
            .resolveSibling("")
            .toString()
            .replace('\\', '/')
            .endsWith("/" + set);
  }

  private static Map<String, List<Published>> grouped(List<Published> figures) {
    return figures.stream()
        .collect(Collectors.groupingBy(Published::method, LinkedHashMap::new, Collectors.toList()));
  }

  /** Each method beside each pipeline, over just the instances that both have. */
  static Table beside(List<Published> figures, List<Outcome> outcomes) {
    List<List<String>> rows = new ArrayList<>();
    Summary.grouped(outcomes, Trial::set)
        .forEach((set, runs) ->
            grouped(figures.stream().filter(figure -> figure.set.equals(set)).toList())
                .values()
                .forEach(theirs ->
                    Summary.grouped(runs, Trial::contender)
                        .values()
                        .forEach(ours -> addRow(rows, theirs, ours))));
    return new Table(
        "Beside published figures",
        "published-beside.csv",
        List.of(
            "Set",
            "Pipeline",
            "Published method",
            "Runs",
            "Solved",
            "Published solved",
            "Mean s",
            "Published mean s"),
        Set.of("Set", "Pipeline", "Published method"),
        rows,
        "Both sides are over the same instances, and a published figure counts once for each of our"
            + " seeds. Published times come from other machines and limits.");
  }

  private static void addRow(List<List<String>> rows, List<Published> figures, List<Outcome> runs) {
    Map<String, Published> byInstance = new LinkedHashMap<>();
    figures.forEach(figure -> byInstance.put(figure.instance, figure));
    List<Outcome> ours =
        runs.stream().filter(run -> byInstance.containsKey(run.trial().instance())).toList();
    List<Published> theirs =
        ours.stream().map(run -> byInstance.get(run.trial().instance())).toList();
    if (!ours.isEmpty()) {
      rows.add(
          List.of(
              figures.getFirst().set,
              ours.getFirst().trial().contender(),
              figures.getFirst().method,
              String.valueOf(ours.size()),
              Summary.count(ours, Outcome::solved),
              Summary.count(theirs, Published::proven),
              Summary.figure(Summary.mean(ours, Outcome::chargedSeconds), 3),
              Summary.figure(Summary.mean(theirs, figure -> figure.seconds.doubleValue()), 3)));
    }
  }

  Fields toFields() {
    return Fields.of(
        "method", method, "set", set, "instance", instance, "proven", proven, "seconds", seconds);
  }

  static Published from(Fields json) {
    return new Published(
        json.text("method"),
        json.text("set"),
        json.text("instance"),
        json.flag("proven", false),
        json.number("seconds"));
  }
}
