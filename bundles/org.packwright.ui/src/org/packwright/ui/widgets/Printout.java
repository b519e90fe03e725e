package org.packwright.ui.widgets;

import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/**
 * Prints a drawing. Pages go through an image, since printers scale fonts and lines unlike each
 * other.
 */
public final class Printout {
  /**
   * Display data: a function that answers the print dialog, which tests cannot reach as a widget.
   */
  private static final String PRINTER_CHOOSER = "packwright.printerChooser";

  private static final int PAGE_WIDTH = 760;
  private static final int OVERSAMPLING = 3;
  private static final double MARGIN = 0.05;

  private Printout() {}

  /** Asks for a printer and prints. Returns false if the printer refused. */
  public static boolean print(Shell shell, Printable drawing) {
    Object chosen =
        shell.getDisplay().getData(PRINTER_CHOOSER) instanceof Supplier<?> chooser
            ? chooser.get()
            : new PrintDialog(shell).open();
    if (!(chosen instanceof PrinterData data)) {
      return true;
    }
    Printer printer = new Printer(data);
    try {
      if (!printer.startJob(drawing.printTitle())) {
        return false;
      }
      GC gc = new GC(printer);
      Theme.onPaper(() -> printPages(printer, gc, drawing));
      gc.dispose();
      printer.endJob();
      return true;
    } finally {
      drawing.printed();
      printer.dispose();
    }
  }

  private static void printPages(Printer printer, GC gc, Printable drawing) {
    Rectangle paper = printer.getClientArea();
    int margin = (int) (paper.width * MARGIN);
    Rectangle target =
        new Rectangle(
            paper.x + margin,
            paper.y + margin,
            paper.width - 2 * margin,
            paper.height - 2 * margin);
    int head = TextSize.scaled(32);
    Point size =
        drawing.arrangeForPage(PAGE_WIDTH, PAGE_WIDTH * target.height / target.width - head);
    int width = Math.max(PAGE_WIDTH, size.x);
    int height = (int) ((long) width * target.height / target.width);
    for (int top = 0, page = 1; top < size.y; page++) {
      int limit = top + height - head;
      int end = limit >= size.y || drawing.pageEnd(limit) <= top ? limit : drawing.pageEnd(limit);
      ImageData pixels =
          render(drawing, new Rectangle(0, top, width, end - top), head, height, page);
      Image image = new Image(printer, pixels);
      printer.startPage();
      gc.drawImage(
          image,
          0,
          0,
          pixels.width,
          pixels.height,
          target.x,
          target.y,
          target.width,
          target.height);
      printer.endPage();
      image.dispose();
      top = end;
    }
  }

  private static ImageData render(
      Printable drawing, Rectangle part, int head, int height, int page) {
    float scale = (float) OVERSAMPLING * PAGE_WIDTH / part.width;
    Display display = Display.getCurrent();
    Image image = new Image(display, (int) (part.width * scale), (int) (height * scale));
    GC gc = new GC(image);
    Transform transform = new Transform(display);
    try {
      gc.setAntialias(SWT.ON);
      transform.scale(scale, scale);
      gc.setTransform(transform);
      gc.setFont(Ui.font(1, SWT.BOLD));
      CanvasText.left(
          gc, CanvasText.shortened(gc, drawing.printTitle(), part.width - 2 * head), 4, head / 2);
      CanvasText.right(gc, Integer.toString(page), part.width, head / 2);
      transform.translate(0, head);
      gc.setTransform(transform);
      gc.setFont(Ui.font(1, SWT.NORMAL));
      gc.setClipping(0, 0, part.width, part.height);
      drawing.paintPage(gc, new Rectangle(0, 0, part.width, part.height), part.y);
      return image.getImageData();
    } finally {
      transform.dispose();
      gc.dispose();
      image.dispose();
    }
  }
}
