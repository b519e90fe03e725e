package org.packwright.engine.compose;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Requirement;
import org.packwright.api.run.Engine;
import org.packwright.engine.state.ComponentFault;

/** Holds the named components against one stage's problem and against each other. */
final class CompatibilityCheck {
  private final PatternProblem problem;
  private final Set<Kind> usersKinds;
  private final List<PackingComponent> available;
  private final Set<Engine.Misfit> misfits;
  private final Map<Kind, List<ChosenComponent>> chosen = new EnumMap<>(Kind.class);
  private final Map<Kind, String> lastLoss = new EnumMap<>(Kind.class);
  private final Set<Kind> missing = EnumSet.noneOf(Kind.class);

  CompatibilityCheck(
      PatternProblem problem,
      Map<Kind, List<ChosenComponent>> named,
      Set<Kind> usersKinds,
      List<PackingComponent> available,
      Set<Engine.Misfit> misfits) {
    this.problem = problem;
    this.usersKinds = usersKinds;
    this.available = available;
    this.misfits = misfits;
    named.forEach((kind, list) -> chosen.put(kind, new ArrayList<>(list)));
  }

  Map<Kind, List<ChosenComponent>> fit(Set<Class<? extends Requirement>> inForce) {
    for (ChosenComponent candidate : all()) {
      objection(candidate.component()).ifPresent(reason -> leaveOut(candidate, reason));
    }
    chosen.replaceAll((kind, list) ->
        kind.single() && list.size() > 1 ? new ArrayList<>(list.subList(0, 1)) : list);
    if (of(Kind.SOLVER).isEmpty()) {
      refuse(Kind.SOLVER, "", lastLoss.getOrDefault(Kind.SOLVER, "it names no solver"));
    }
    all().forEach(this::checkNeeds);
    all().forEach(this::checkImposed);
    for (ChosenComponent pricer : of(Kind.PRICER)) {
      inForce.stream()
          .filter(type -> !mayWorkUnder(pricer, type))
          .forEach(type ->
              refuse(
                  Kind.PRICER,
                  pricer.id(),
                  "open nodes are under "
                      + type.getSimpleName()
                      + ", which pricer "
                      + pricer.id()
                      + " does not honour"
                      + remedy(type)));
    }
    return chosen;
  }

  private Optional<String> objection(PackingComponent component) {
    if (component.kind() == Kind.PRICER) {
      for (Class<? extends Requirement> type : problem.requirements()) {
        if (!component.descriptor().canHonour(type)) {
          return Optional.of("it does not honour this problem's " + type.getSimpleName());
        }
      }
    }
    try {
      return component.objection(problem);
    } catch (RuntimeException | LinkageError e) {
      return Optional.of("it failed with " + ComponentFault.summary(e));
    }
  }

  private void checkNeeds(ChosenComponent candidate) {
    Kind kind = candidate.component().kind();
    for (Kind needed : candidate.component().descriptor().needs()) {
      if (of(needed).isEmpty()) {
        String reason =
            "it needs a component of kind "
                + needed.id()
                + (lastLoss.containsKey(needed) ? ", and " + lastLoss.get(needed) : "")
                + suggestion(needed, _ -> true);
        // One refusal says what is missing; more would only repeat it.
        if ((kind == Kind.SOLVER || usersKinds.contains(kind)) && missing.add(needed)) {
          refuse(
              kind,
              candidate.id(),
              ChosenComponent.nameOf(candidate.component()) + " cannot work: " + reason);
        } else {
          leaveOut(candidate, reason);
        }
        return;
      }
    }
  }

  /** A default rule gives way to the user's pricer, unless it is the last branching rule. */
  private void checkImposed(ChosenComponent rule) {
    Kind kind = rule.component().kind();
    for (Class<? extends Requirement> type : rule.component().descriptor().imposes()) {
      for (ChosenComponent pricer : of(Kind.PRICER)) {
        if (!mayWorkUnder(pricer, type)) {
          String clash =
              "imposes "
                  + type.getSimpleName()
                  + ", which pricer "
                  + pricer.id()
                  + " does not honour";
          if (usersKinds.contains(kind) || (kind == Kind.BRANCHING && of(kind).size() == 1)) {
            refuse(
                kind,
                rule.id(),
                ChosenComponent.nameOf(rule.component()) + " " + clash + remedy(type));
          } else {
            leaveOut(rule, "it " + clash);
          }
          return;
        }
      }
    }
  }

  private boolean mayWorkUnder(ChosenComponent pricer, Class<? extends Requirement> type) {
    return pricer.mayWorkUnder(type, of(Kind.PRICER).getLast());
  }

  private String remedy(Class<? extends Requirement> type) {
    return suggestion(Kind.PRICER, pricer -> pricer.descriptor().canHonour(type));
  }

  private String suggestion(Kind kind, Predicate<PackingComponent> suits) {
    List<String> ids =
        available.stream()
            .filter(c -> c.kind() == kind && suits.test(c) && objection(c).isEmpty())
            .map(c -> c.descriptor().id())
            .toList();
    return ids.isEmpty() ? "" : " (" + kind.id() + " " + String.join(" or ", ids) + " would fit)";
  }

  private void leaveOut(ChosenComponent candidate, String reason) {
    Kind kind = candidate.component().kind();
    String stage = problem.objectives().size() > 1 ? " of stage " + (problem.stage() + 1) : "";
    String message =
        ChosenComponent.nameOf(candidate.component()) + " is left out" + stage + ": " + reason;
    of(kind).remove(candidate);
    lastLoss.put(kind, message);
    if (usersKinds.contains(kind)) {
      misfits.add(new Engine.Misfit(kind, candidate.id(), message, false));
    }
  }

  private void refuse(Kind kind, String id, String reason) {
    misfits.add(new Engine.Misfit(kind, id, reason, true));
  }

  private List<ChosenComponent> of(Kind kind) {
    return chosen.computeIfAbsent(kind, _ -> new ArrayList<>());
  }

  private List<ChosenComponent> all() {
    return chosen.values().stream().flatMap(List::stream).toList();
  }
}
