package org.packwright.ui.pipeline;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.record.Figures;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.PipelineDocument;
import org.packwright.ui.widgets.ParameterForm;
import org.packwright.ui.widgets.Ui;

/** Asks for the time limit, the threads and the seed of the next runs. */
public final class LimitsDialog extends Dialog {
  private static final Parameter<Double> SECONDS =
      Parameter.number(
          "time limit", 0, 0, 1_000_000, "seconds for all stages together, or 0 for no limit");
  private static final Parameter<Integer> THREADS =
      Parameter.integer("threads", 1, 1, 1024, "with one thread, a run repeats exactly");
  private static final Parameter<Integer> SEED =
      Parameter.integer("seed", 0, 0, Integer.MAX_VALUE, "it fixes the components' random numbers");

  private final PipelineDocument document;
  private Settings settings;

  public LimitsDialog(PipelineDocument document) {
    super(Dialogs.shell());
    this.document = document;
    PipelineDocument.Limits limits = document.limits();
    settings =
        Settings.DEFAULTS
            .with(
                SECONDS.name(),
                Double.isFinite(limits.seconds()) ? Figures.of(limits.seconds()) : "0")
            .with(THREADS.name(), Integer.toString(limits.threads()))
            .with(SEED.name(), Long.toString(limits.seed()));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Limits of a run");
    Composite page = Ui.page(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(600, SWT.DEFAULT).applyTo(page);
    ParameterForm.create(
        page,
        List.of(SECONDS, THREADS, SEED),
        settings,
        (name, value) -> settings = settings.with(name, value));
    return page;
  }

  @Override
  protected void okPressed() {
    double seconds = settings.get(SECONDS);
    document.setLimits(
        new PipelineDocument.Limits(
            seconds == 0 ? Double.POSITIVE_INFINITY : seconds,
            settings.get(THREADS),
            settings.get(SEED)));
    super.okPressed();
  }
}
