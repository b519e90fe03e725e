package org.packwright.ui.tree;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.packwright.io.AtomicFile;
import org.packwright.record.TreeLayout;
import org.packwright.record.TreeSvg;
import org.packwright.record.TreeText;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.TextSize;
import org.packwright.ui.widgets.Theme;

/** Writes a tree in the format that the file's ending names. */
public final class TreeExport {

  private static final int LEGEND_ROOM = 30;
  private static final int LARGEST_PNG = 4000;
  private static final int MOST_SHAPES = 20_000;

  private TreeExport() {}

  /** Asks for a file. Pictures leave folded subtrees out; DOT and VBC hold the whole tree. */
  public static void ask(Workspace workspace, TreeLayout layout) {
    workspace
        .dialogs
        .save(
            "Export the tree",
            "tree",
            Dialogs.FileType.of("SVG picture", "svg"),
            Dialogs.FileType.of("PNG picture", "png"),
            Dialogs.FileType.of("Graphviz", "dot", "gv"),
            Dialogs.FileType.of("VBC", "vbc"))
        .ifPresent(file -> {
          switch (Dialogs.extension(file)) {
            case "svg" -> write(file, TreeSvg.of(layout).getBytes(StandardCharsets.UTF_8));
            case "dot", "gv" ->
                write(file, TreeText.dot(layout.tree()).getBytes(StandardCharsets.UTF_8));
            case "vbc" -> write(file, TreeText.vbc(layout.tree()).getBytes(StandardCharsets.UTF_8));
            case "png" -> write(file, png(layout));
            default ->
                Dialogs.error(
                    "The tree was not exported",
                    "The file's name must end in .svg, .png, .dot or .vbc.");
          }
        });
  }

  private static void write(Path file, byte[] content) {
    Background.write(() -> AtomicFile.write(file, content), () -> {});
  }

  private static byte[] png(TreeLayout layout) {
    int width = (int) Math.clamp((layout.width() + 1.5) * Viewport.ROOMY_COLUMN, 760, LARGEST_PNG);
    int height = (int) Math.min(layout.rows().size() * Viewport.ROOMY_ROW, LARGEST_PNG);
    Viewport view = new Viewport();
    view.fit(layout, width, height);
    Image image = new Image(Display.getCurrent(), width, height + TextSize.scaled(LEGEND_ROOM));
    GC gc = new GC(image);
    try {
      gc.setBackground(Theme.current().surface);
      gc.fillRectangle(image.getBounds());
      NodeColouring colouring = new NodeColouring(layout.tree(), NodeColouring.Property.STATE);
      new TreePainter(gc, layout, view, colouring, new BitSet())
          .paint(width, height, MOST_SHAPES, null);
      TreeLegend.paint(gc, colouring, height, width);
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      loader.save(bytes, SWT.IMAGE_PNG);
      return bytes.toByteArray();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }
}
