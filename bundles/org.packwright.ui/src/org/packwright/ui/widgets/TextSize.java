package org.packwright.ui.widgets;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;

/** How much larger than the system's all text is, as for a projector. */
public final class TextSize {
  private static final String FONT = TextSize.class.getName();

  private record RelativeFont(double scale, int style) {}

  private static double factor = 1;

  private TextSize() {}

  public static double factor() {
    return factor;
  }

  /** Takes effect on a control with {@link #applyTo}. */
  public static void setFactor(double value) {
    factor = value;
  }

  /** A length that grows with the text. */
  public static int scaled(int pixels) {
    return (int) Math.round(pixels * factor);
  }

  /** Gives a control a font that keeps its proportion to the other text. */
  public static <T extends Control> T use(T control, double scale, int style) {
    control.setData(FONT, new RelativeFont(scale, style));
    applyTo(control);
    return control;
  }

  /** Brings a control's font to the current size. */
  public static void applyTo(Control control) {
    if (control.getData(FONT) instanceof RelativeFont font) {
      control.setFont(Ui.font(font.scale(), font.style()));
    } else if (factor != 1 && !control.getFont().equals(JFaceResources.getTextFont())) {
      use(control, 1, SWT.NORMAL);
    }
    if (control instanceof CTabFolder folder) {
      folder.setTabHeight(Ui.lineHeight(folder) + 10);
    }
  }
}
