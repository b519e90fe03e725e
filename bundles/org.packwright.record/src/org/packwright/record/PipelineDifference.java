package org.packwright.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;

/** One thing in which two pipelines differ: the components of a kind, or a parameter. */
public record PipelineDifference(String subject, String first, String second) {
  /** All differences, in the order of the kinds and then of the parameters of components in use. */
  public static List<PipelineDifference> between(Pipeline one, Pipeline other) {
    List<PipelineDifference> all = new ArrayList<>();
    Set<String> used = new TreeSet<>();
    for (Kind kind : Kind.values()) {
      used.addAll(one.ids(kind));
      used.addAll(other.ids(kind));
      all.add(new PipelineDifference(kind.id(), listed(one.ids(kind)), listed(other.ids(kind))));
    }
    for (String id : used) {
      Map<String, String> first = one.settingsOf(id).values();
      Map<String, String> second = other.settingsOf(id).values();
      for (String name : union(first.keySet(), second.keySet())) {
        all.add(
            new PipelineDifference(
                id + "." + name,
                first.getOrDefault(name, "default"),
                second.getOrDefault(name, "default")));
      }
    }
    return all.stream().filter(row -> !row.first.equals(row.second)).toList();
  }

  private static Set<String> union(Set<String> one, Set<String> other) {
    Set<String> union = new TreeSet<>(one);
    union.addAll(other);
    return union;
  }

  private static String listed(List<String> ids) {
    return ids.isEmpty() ? "none" : String.join(", ", ids);
  }

  /** The difference as a change from the first to the second. */
  public String inWords() {
    return subject + " " + first + " → " + second;
  }
}
