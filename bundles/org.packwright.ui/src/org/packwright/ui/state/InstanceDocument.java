package org.packwright.ui.state;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Variant;

/** The instance being edited, with its history and its variant's verdict. */
public final class InstanceDocument {
  /**
   * What is wrong with the instance.
   *
   * @param table the key of the table concerned, or an empty text
   * @param row the index of the row concerned, or -1
   */
  public record Fault(String message, String table, int row) {}

  private static final int MOST_UNDOS = 200;

  /** Fires on edits, and when a verdict arrives. */
  public final ChangeSignal changed = new ChangeSignal();

  private final Catalog catalog;
  private final Background validation = new Background();
  private final Deque<Instance> undos = new ArrayDeque<>();
  private final Deque<Instance> redos = new ArrayDeque<>();
  private @Nullable Instance instance;
  private @Nullable Instance saved;
  private @Nullable Path file;
  private @Nullable Fault fault;
  private int openings;

  InstanceDocument(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Replaces the instance; the file is one that gives it back without further options. */
  public void open(Instance opened, @Nullable Path origin) {
    openings++;
    undos.clear();
    redos.clear();
    instance = opened;
    fault = null;
    markSaved(opened, origin);
    validate();
  }

  /** Notes that the instance, as it was pasted or imported, exists nowhere else. */
  public void markUnsaved() {
    saved = null;
    changed.fire();
  }

  /** How many instances have been opened, to tell another instance from an edited one. */
  int openings() {
    return openings;
  }

  public void markSaved(Instance written, @Nullable Path target) {
    saved = written;
    file = target;
    changed.fire();
  }

  /** Changes the instance's data, as one step of undo. */
  public void edit(UnaryOperator<Fields> change) {
    Instance before = Objects.requireNonNull(instance);
    Fields data = change.apply(before.data());
    if (!data.equals(before.data())) {
      undos.push(before);
      if (undos.size() > MOST_UNDOS) {
        undos.removeLast();
      }
      redos.clear();
      instance = new Instance(before.name(), data);
      validate();
    }
  }

  public void undo() {
    move(undos, redos);
  }

  public void redo() {
    move(redos, undos);
  }

  private void move(Deque<Instance> from, Deque<Instance> to) {
    if (instance != null && !from.isEmpty()) {
      to.push(instance);
      instance = from.pop();
      validate();
    }
  }

  void validate() {
    Instance checked = instance;
    if (checked != null) {
      validation.latest(
          () -> InstanceValidation.faultOf(checked, catalog),
          found -> judged(found.orElse(null)),
          message -> judged(new Fault(message, "", -1)));
    }
    changed.fire();
  }

  private void judged(@Nullable Fault found) {
    fault = found;
    changed.fire();
  }

  public Optional<Instance> get() {
    return Optional.ofNullable(instance);
  }

  public Optional<Variant> variant() {
    return get().flatMap(open -> catalog.find(Variant.class, open.variant()));
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public Optional<Fault> fault() {
    return Optional.ofNullable(fault);
  }

  /** Whether the verdict on the latest edit is still to come. */
  public boolean validating() {
    return validation.busy();
  }

  public boolean dirty() {
    return instance != saved;
  }

  public boolean canUndo() {
    return !undos.isEmpty();
  }

  public boolean canRedo() {
    return !redos.isEmpty();
  }
}
