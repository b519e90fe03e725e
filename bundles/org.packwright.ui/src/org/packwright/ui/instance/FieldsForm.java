package org.packwright.ui.instance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.packwright.api.data.Fields;
import org.packwright.api.variant.Schema;
import org.packwright.ui.widgets.Ui;

/** An instance's single values. */
final class FieldsForm {
  private final Map<Schema.Field, Control> controls = new LinkedHashMap<>();
  private Fields shown = Fields.EMPTY;

  FieldsForm(Composite parent, List<Schema.Field> fields, Consumer<UnaryOperator<Fields>> edit) {
    Composite grid = Ui.grid(parent, 2);
    for (Schema.Field field : fields) {
      Ui.label(grid, field.label());
      List<String> choices = FieldText.choices(field);
      Consumer<String> commit = text -> edit.accept(data -> FieldText.set(data, field, text));
      if (choices.isEmpty()) {
        Text text = Ui.field(grid, "", 0, commit);
        text.setMessage(field.required() ? "" : "default");
        controls.put(field, Ui.wide(text));
      } else {
        Combo combo = Ui.wide(Ui.choice(grid, index -> commit.accept(choices.get(index))));
        combo.setItems(
            choices.stream().map(word -> word.isEmpty() ? "default" : word).toArray(String[]::new));
        controls.put(field, combo);
      }
    }
  }

  /** A field keeps what is being typed into it unless its value has changed. */
  void show(Fields data) {
    controls.forEach((field, control) -> {
      String value = FieldText.get(data, field);
      if (control instanceof Combo combo) {
        combo.select(FieldText.choices(field).indexOf(value));
      } else if (!value.equals(FieldText.get(shown, field))) {
        ((Text) control).setText(value);
      }
    });
    shown = data;
  }
}
