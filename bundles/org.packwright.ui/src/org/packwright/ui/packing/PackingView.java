package org.packwright.ui.packing;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Event;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Drawing;
import org.packwright.api.variant.Report;
import org.packwright.api.variant.Variant;
import org.packwright.io.AtomicFile;
import org.packwright.io.Svg;
import org.packwright.record.RunModel;
import org.packwright.ui.files.RunFiles;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.PageOrMessage;
import org.packwright.ui.widgets.Ui;

/** The best packing of the session on show. */
public final class PackingView {
  private record Pictured(Drawing drawing, Report report) {}

  private final Workspace workspace;
  private final Background work = new Background();
  private final PageOrMessage holder;
  private final Note title;
  private final Note outdated;
  private final Note summary;
  private String heading = "";
  private final DrawingCanvas canvas;
  private final Composite plan;
  private @Nullable Object source;
  private @Nullable Drawing drawing;

  @Inject
  public PackingView(Composite parent, Workspace workspace, RunFiles files) {
    this.workspace = workspace;
    holder = new PageOrMessage(parent);
    Composite head = Ui.grid(holder.page(), 2);
    title = new Note(head, Note.Tone.TITLE);
    Ui.button(head, "Export SVG…", () -> files.afterWarningIfOutdated("Export", this::export));
    outdated = new Note(holder.page(), Note.Tone.WARNING);
    summary = new Note(holder.page(), Note.Tone.MUTED);
    CTabFolder tabs = Ui.tabs(holder.page());
    canvas = new DrawingCanvas(tabs);
    plan = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(plan);
    Ui.tab(tabs, "Drawing", canvas);
    Ui.tab(tabs, "Table", plan);
    workspace.sessions.changed.bind(holder.root(), this::refresh);
  }

  private void refresh() {
    RunModel model = workspace.sessions.current().map(Session::model).orElse(null);
    Result result = model == null ? null : model.result().filter(Result::hasPacking).orElse(null);
    Event.PackingImproved latest = model == null ? null : model.packing().orElse(null);
    showHeading();
    if (model != null && result != null) {
      String verdict =
          result.status() == Result.Status.OPTIMAL ? "Optimal packing: " : "Best packing found: ";
      show(
          result,
          model.instance(),
          result::bins,
          verdict + firstStage(model, result.objective()),
          laterStages(model, result.objective()));
    } else if (model != null && latest != null) {
      show(
          latest,
          model.instance(),
          latest.bins(),
          "Best so far: " + firstStage(model, latest.objective()) + ", by " + latest.component(),
          laterStages(model, latest.objective()));
    } else {
      source = null;
      holder.showMessage(
          model == null
              ? "The best packing of a run is drawn here, to scale."
              : model
                  .result()
                  .map(end -> "No packing: " + end.message())
                  .orElse("No packing has been found yet."));
    }
  }

  private static String firstStage(RunModel model, List<BigDecimal> values) {
    return model.stageName(0) + " " + values.getFirst().toPlainString();
  }

  private static String laterStages(RunModel model, List<BigDecimal> values) {
    return values.size() < 2
        ? ""
        : IntStream.range(1, values.size())
            .mapToObj(stage -> model.stageName(stage) + " " + values.get(stage).toPlainString())
            .collect(Collectors.joining(", ", "Then: ", ".\n"));
  }

  private void showHeading() {
    Optional<String> why = workspace.sessions.whyOutdated();
    String text = why.isPresent() ? "Out of date" : heading;
    title.set(text);
    outdated.set(why.map(reason -> reason + " Solve again for a plan that fits.").orElse(""));
    canvas.setPrintTitle(
        workspace
                .sessions
                .current()
                .map(session -> session.model().instance().name() + ". ")
                .orElse("")
            + text);
  }

  private void show(
      Object origin,
      Instance instance,
      Supplier<List<Fields>> packing,
      String headline,
      String stages) {
    if (origin == source) {
      return;
    }
    source = origin;
    work.latest(
        () -> {
          Variant variant =
              workspace
                  .catalog
                  .find(Variant.class, instance.variant())
                  .orElseThrow(() ->
                      new InputException(
                          "the variant " + instance.variant() + " is not installed"));
          List<Fields> bins = packing.get();
          if (bins.isEmpty() && origin instanceof Event.PackingImproved) {
            throw new InputException("a record keeps the bins of its last packings only");
          }
          // A record's packing is input like any other.
          variant.check(instance, bins);
          return new Pictured(variant.draw(instance, bins), variant.report(instance, bins));
        },
        pictured -> {
          if (origin == source) {
            heading = headline;
            showHeading();
            show(pictured, stages);
          }
        },
        message -> holder.showMessage("The packing cannot be drawn: " + message));
  }

  private void show(Pictured pictured, String stages) {
    drawing = pictured.drawing();
    Report report = pictured.report();
    summary.set(stages + String.join(" ", report.summary()));
    canvas.show(pictured.drawing());
    Ui.clear(plan);
    DataTable.of(plan, report.headings(), report.rows());
    plan.layout();
    holder.showPage();
  }

  private void export() {
    Drawing exported = Objects.requireNonNull(drawing);
    workspace
        .dialogs
        .save("Export the packing", "packing", Dialogs.FileType.of("SVG picture", "svg"))
        .ifPresent(
            file -> Background.write(() -> AtomicFile.write(file, Svg.of(exported)), () -> {}));
  }
}
