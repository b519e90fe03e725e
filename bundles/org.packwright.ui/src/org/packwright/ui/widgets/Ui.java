package org.packwright.ui.widgets;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/** Shorthands for making and placing standard widgets. Parents use a grid layout. */
public final class Ui {
  private Ui() {}

  /** A column that fills its parent, with a margin. */
  public static Composite page(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(6, 6).applyTo(page);
    return page;
  }

  /** A grid as wide as its parent. */
  public static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4).applyTo(grid);
    return wide(grid);
  }

  /** Makes a control take the width that is left. */
  public static <T extends Control> T wide(T control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Makes a control take all the room that is left. */
  public static <T extends Control> T fill(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(control);
    return control;
  }

  /** Makes a control as wide as its parent and so high. */
  public static <T extends Control> T high(T control, int height) {
    GridDataFactory.fillDefaults().grab(true, false).hint(40, height).applyTo(control);
    return control;
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(plain(text));
    return label;
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, _ -> action.run());
    return button;
  }

  public static Button check(Composite parent, String text, Consumer<Boolean> action) {
    Button button = new Button(parent, SWT.CHECK);
    button.setText(text);
    button.addListener(SWT.Selection, _ -> action.accept(button.getSelection()));
    return button;
  }

  /** A drop-down list that reports the chosen index. */
  public static Combo choice(Composite parent, IntConsumer action) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.addListener(
        SWT.Selection,
        _ -> {
          if (combo.getSelectionIndex() >= 0) {
            action.accept(combo.getSelectionIndex());
          }
        });
    return combo;
  }

  /** Sets a list's entries and choice; an open list stays open if they are the same. */
  public static void offer(Combo combo, List<String> entries, int chosen) {
    if (!List.of(combo.getItems()).equals(entries)) {
      combo.setItems(entries.toArray(String[]::new));
    }
    if (combo.getSelectionIndex() != chosen) {
      combo.deselectAll();
      combo.select(chosen);
    }
  }

  /** A text field that reports on Enter and when it loses the focus. */
  public static Text field(Composite parent, String text, int width, Consumer<String> commit) {
    Text field = new Text(parent, SWT.BORDER);
    field.setText(text);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(field);
    field.addListener(SWT.DefaultSelection, _ -> commit.accept(field.getText()));
    field.addListener(SWT.FocusOut, _ -> commit.accept(field.getText()));
    return field;
  }

  /** Tabs that fill their parent. */
  public static CTabFolder tabs(Composite parent) {
    return fill(new CTabFolder(parent, SWT.FLAT));
  }

  /** Gives a control its class in the CSS themes. */
  public static <T extends Control> T styled(T control, String cssClass) {
    control.setData("org.eclipse.e4.ui.css.CssClassName", cssClass);
    control.reskin(SWT.NONE);
    return control;
  }

  /** Keeps the CSS engine away from a widget. */
  public static void withoutCss(Widget widget) {
    widget.setData("org.eclipse.e4.ui.css.disabled", true);
  }

  /** A control and all within it. */
  public static Stream<Control> descendants(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(Ui::descendants)
            : Stream.of());
  }

  /** A row of controls that wraps when it is too wide. */
  public static Composite flow(Composite parent) {
    Composite row = wide(new Composite(parent, SWT.NONE));
    RowLayoutFactory.fillDefaults().spacing(4).center(true).applyTo(row);
    return row;
  }

  public static CTabItem tab(CTabFolder folder, String title, Control content) {
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(tabText(title));
    item.setControl(content);
    if (folder.getItemCount() == 1) {
      folder.setSelection(0);
    }
    return item;
  }

  /** A title with room to either side, which tabs do not give by themselves. */
  public static String tabText(String title) {
    return "\u00A0" + plain(title) + "\u00A0";
  }

  /** A page that scrolls if it is too high; call {@link #reflow} after changing it. */
  public static Composite scrollingPage(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    giveRoom(scroller);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    Composite page = page(scroller);
    scroller.setContent(page);
    scroller.addListener(SWT.Resize, _ -> reflow(page));
    Theme.follow(scroller, _ -> reflow(page));
    return page;
  }

  public static void reflow(Composite scrollingPage) {
    ScrolledComposite scroller = (ScrolledComposite) scrollingPage.getParent();
    scroller.setMinHeight(
        scrollingPage.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT, true)
            .y);
    scrollingPage.layout(true, true);
  }

  /** Shows a control, or takes it out of its parent's layout. */
  public static void show(Control control, boolean shown) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    GridData data = (GridData) control.getLayoutData();
    if (data.exclude == shown) {
      data.exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  /**
   * GTK complains on the terminal about scroll bars that have no room before their first layout.
   */
  static void giveRoom(Control control) {
    control.setSize(200, 200);
  }

  /**
   * Disposes the children. The focus stays here: in a list that it fell to, it would select a row.
   */
  public static void clear(Composite parent) {
    if (hasFocusWithin(parent)) {
      parent.forceFocus();
    }
    for (Control child : parent.getChildren()) {
      child.dispose();
    }
  }

  /** The system font at the chosen text size, scaled. For controls, see {@link TextSize#use}. */
  public static Font font(double scale, int style) {
    FontData system = Display.getCurrent().getSystemFont().getFontData()[0];
    return JFaceResources.getResources()
        .create(
            FontDescriptor.createFrom(
                system.getName(),
                (int) Math.round(system.getHeight() * scale * TextSize.factor()),
                style));
  }

  static Font monospaced() {
    return JFaceResources.getResources()
        .create(
            FontDescriptor.createFrom(
                JFaceResources.getTextFont().getFontData()[0].getName(),
                font(0.95, SWT.NORMAL).getFontData()[0].getHeight(),
                SWT.NORMAL));
  }

  public static int lineHeight(Control control) {
    return control.getFont().getFontData()[0].getHeight() * 8 / 5;
  }

  /** A text for a label or tooltip, where an ampersand would otherwise mark a shortcut. */
  public static String plain(String text) {
    return text.replace("&", "&&");
  }

  /** A text with its first letter in upper case. */
  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  public static void copy(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** The clipboard's text, which may be empty. */
  public static String pasted() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object content = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return content instanceof String text ? text : "";
  }

  public static boolean hasFocusWithin(Composite parent) {
    return Stream.iterate(
            parent.getDisplay().getFocusControl(), Objects::nonNull, Control::getParent)
        .anyMatch(parent::equals);
  }
}
