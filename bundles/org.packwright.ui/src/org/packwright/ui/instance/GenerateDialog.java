package org.packwright.ui.instance;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Generator;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.ParameterForm;
import org.packwright.ui.widgets.Ui;

/** Makes a random instance with a registered generator. */
public final class GenerateDialog extends Dialog {
  private static final Parameter<Integer> SEED =
      Parameter.integer("seed", 1, 0, Integer.MAX_VALUE, "the same seed gives the same instance");

  private final List<Generator> generators;
  private final Consumer<Instance> onDone;
  private int chosen;
  private Settings settings = Settings.DEFAULTS;
  private int seed = SEED.fallback();

  private GenerateDialog(List<Generator> generators, Consumer<Instance> onDone) {
    super(Dialogs.shell());
    this.onDone = onDone;
    this.generators = generators;
  }

  public static void openFor(Catalog catalog, Consumer<Instance> onDone) {
    List<Generator> generators = catalog.all(Generator.class);
    if (generators.isEmpty()) {
      Dialogs.error("Nothing can be generated", "No generator is installed.");
    } else {
      new GenerateDialog(generators, onDone).open();
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Generate an instance");
    Composite page = Ui.page(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(680, 420).applyTo(page);
    Combo choice = Ui.wide(new Combo(page, SWT.READ_ONLY));
    Ui.offer(choice, generators.stream().map(generator -> generator.descriptor().id()).toList(), 0);
    Composite form = Ui.scrollingPage(page);
    Ui.fill(form.getParent());
    choice.addListener(SWT.Selection, _ -> choose(choice.getSelectionIndex(), form));
    choose(0, form);
    return page;
  }

  private void choose(int index, Composite form) {
    chosen = index;
    settings = Settings.DEFAULTS;
    seed = SEED.fallback();
    Descriptor descriptor = generators.get(index).descriptor();
    Ui.clear(form);
    Note.of(form, Note.Tone.PLAIN, descriptor.description());
    Note.of(form, Note.Tone.MUTED, descriptor.source());
    ParameterForm.create(
        form,
        Stream.concat(descriptor.parameters().stream(), Stream.of(SEED)).toList(),
        settings,
        (name, value) -> {
          if (name.equals(SEED.name())) {
            seed = SEED.parse(value);
          } else {
            settings = settings.with(name, value);
          }
        });
    Ui.reflow(form);
  }

  @Override
  protected void okPressed() {
    Button ok = getButton(IDialogConstants.OK_ID);
    ok.setEnabled(false);
    Background.run(
        () -> generators.get(chosen).generate(settings, seed),
        instance -> {
          if (!ok.isDisposed()) {
            super.okPressed();
            onDone.accept(instance);
          }
        },
        message -> {
          if (!ok.isDisposed()) {
            ok.setEnabled(true);
            Dialogs.error("Nothing was generated", message);
          }
        });
  }
}
