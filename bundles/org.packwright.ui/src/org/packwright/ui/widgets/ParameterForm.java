package org.packwright.ui.widgets;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.InputException;

/** Fields for declared parameters, which take valid values only. */
public final class ParameterForm {
  private ParameterForm() {}

  /** Adds a row for each parameter, and reports each new value by the parameter's name. */
  public static void create(
      Composite parent,
      List<Parameter<?>> parameters,
      Settings settings,
      BiConsumer<String, String> onChange) {
    Composite grid = Ui.grid(parent, 3);
    for (Parameter<?> parameter : parameters) {
      Ui.label(grid, parameter.name());
      row(
          grid,
          parameter,
          settings.values().getOrDefault(parameter.name(), parameter.fallback().toString()),
          value -> onChange.accept(parameter.name(), value));
    }
  }

  private static void row(
      Composite grid, Parameter<?> parameter, String value, Consumer<String> onChange) {
    String help =
        Ui.capitalised(parameter.description())
            + (parameter.description().endsWith(".") ? "" : ".")
            + " Default: "
            + parameter.fallback()
            + ".";
    switch (parameter.type()) {
      case FLAG ->
          Ui.check(grid, "", on -> onChange.accept(on.toString()))
              .setSelection(Boolean.parseBoolean(value));
      case CHOICE -> {
        List<String> words = parameter.range().stream().map(Object::toString).toList();
        Ui.offer(
            Ui.choice(grid, index -> onChange.accept(words.get(index))),
            words,
            words.indexOf(value));
      }
      default -> {
        numberRow(grid, parameter, value, help, onChange);
        return;
      }
    }
    Note.of(grid, Note.Tone.MUTED, help);
  }

  private static void numberRow(
      Composite grid,
      Parameter<?> parameter,
      String value,
      String help,
      Consumer<String> onChange) {
    Text field = new Text(grid, SWT.BORDER);
    GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(field);
    field.setText(value);
    Note note = Note.of(grid, Note.Tone.MUTED, help);
    field.addListener(
        SWT.Modify,
        _ -> {
          try {
            parameter.parse(field.getText());
            note.set(help, Note.Tone.MUTED);
            onChange.accept(field.getText().strip());
          } catch (InputException e) {
            note.set(Ui.capitalised(e.problem()) + ".", Note.Tone.WARNING);
          }
        });
  }
}
