package org.packwright.engine;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Preset;
import org.packwright.api.component.Unavailable;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.lp.MipBackend;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.BranchingSelection;
import org.packwright.api.solve.CutSeparator;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.Reduction;
import org.packwright.api.solve.Search;
import org.packwright.api.solve.Solver;
import org.packwright.api.solve.Stabilizer;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Generator;
import org.packwright.api.variant.Variant;

/** Keeps track of the registered components as they come and go. */
@Component(immediate = true, service = Catalog.class)
public final class ServiceCatalog implements Catalog {
  /** A plug-in comes before a built-in of its ranking, so no later release can hide it. */
  private static final Comparator<Map.Entry<ServiceReference<?>, Entry>> WINNER_LAST =
      Comparator.<Map.Entry<ServiceReference<?>, Entry>>comparingInt(service ->
              service.getKey().getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking
                  ? ranking
                  : 0)
          .thenComparing(service -> !isBuiltIn(service.getKey()))
          .thenComparing(Map.Entry::getKey);

  private final Map<ServiceReference<?>, Entry> registered = new ConcurrentHashMap<>();
  private final List<Unavailable> unavailable = new CopyOnWriteArrayList<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private @Nullable List<Entry> sorted;

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addVariant(Variant component, ServiceReference<Variant> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addFormat(Format component, ServiceReference<Format> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addGenerator(Generator component, ServiceReference<Generator> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addPreset(Preset component, ServiceReference<Preset> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addSolver(Solver component, ServiceReference<Solver> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addBound(Bound component, ServiceReference<Bound> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addHeuristic(Heuristic component, ServiceReference<Heuristic> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addPricer(Pricer component, ServiceReference<Pricer> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addStabilizer(Stabilizer component, ServiceReference<Stabilizer> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addCutSeparator(CutSeparator component, ServiceReference<CutSeparator> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addReduction(Reduction component, ServiceReference<Reduction> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addBranchingRule(BranchingRule component, ServiceReference<BranchingRule> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addBranchingSelection(
      BranchingSelection component, ServiceReference<BranchingSelection> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addSearch(Search component, ServiceReference<Search> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addLpBackend(LpBackend component, ServiceReference<LpBackend> reference) {
    add(component, reference);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "remove")
  void addMipBackend(MipBackend component, ServiceReference<MipBackend> reference) {
    add(component, reference);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addUnavailable(Unavailable absent) {
    unavailable.add(absent);
    changed();
  }

  void removeUnavailable(Unavailable absent) {
    unavailable.remove(absent);
    changed();
  }

  private void add(PackingComponent component, ServiceReference<?> reference) {
    // Asked now, so that a broken declaration fails this one binding and not every later look-up.
    Objects.requireNonNull(component.descriptor(), "a component's descriptor");
    registered.put(
        reference,
        new Entry(
            component,
            Objects.requireNonNullElse(reference.getBundle().getSymbolicName(), "unnamed")));
    changed();
  }

  void remove(ServiceReference<?> reference) {
    registered.remove(reference);
    changed();
  }

  private static boolean isBuiltIn(ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    return bundle != null && String.valueOf(bundle.getSymbolicName()).startsWith("org.packwright.");
  }

  private void changed() {
    synchronized (this) {
      sorted = null;
    }
    listeners.forEach(Runnable::run);
  }

  @Override
  public synchronized List<Entry> entries() {
    if (sorted == null) {
      Map<Kind, Map<String, Entry>> winners = new EnumMap<>(Kind.class);
      for (Entry entry :
          registered.entrySet().stream().sorted(WINNER_LAST).map(Map.Entry::getValue).toList()) {
        winners.computeIfAbsent(entry.kind(), _ -> new TreeMap<>()).put(entry.id(), entry);
      }
      sorted = winners.values().stream().flatMap(byId -> byId.values().stream()).toList();
    }
    return sorted;
  }

  @Override
  public List<Unavailable> unavailable() {
    return unavailable.stream()
        .sorted(
            Comparator.comparing(Unavailable::kind)
                .thenComparing(absent -> absent.descriptor().id()))
        .toList();
  }

  @Override
  public Runnable watch(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }
}
