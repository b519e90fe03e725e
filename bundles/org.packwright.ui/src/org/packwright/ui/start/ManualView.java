package org.packwright.ui.start;

import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.widgets.Prose;
import org.packwright.ui.widgets.Ui;

/** The manual, a page at a time. */
public final class ManualView {
  private static final String FIRST_PAGE = "workbench.md";

  private final List<String> pages = BundledFiles.manualPages();
  private final Combo choice;
  private final Prose prose;

  @Inject
  public ManualView(Composite parent) {
    Composite page = Ui.page(parent);
    choice = Ui.wide(Ui.choice(page, index -> show(pages.get(index))));
    prose = new Prose(page);
    prose.onLink(target ->
        show(
            Path.of(pages.get(choice.getSelectionIndex()))
                .resolveSibling(target.replaceFirst("[#:].*", ""))
                .normalize()
                .toString()
                .replace(File.separatorChar, '/')));
    show(FIRST_PAGE);
  }

  private void show(String name) {
    if (pages.contains(name)) {
      Ui.offer(
          choice,
          pages.stream()
              .map(path -> Ui.capitalised(path.replace(".md", "").replace("/", ": ")))
              .toList(),
          pages.indexOf(name));
      Background.run(
          () -> BundledFiles.text("bundled/docs/" + name),
          text -> {
            if (!choice.isDisposed()) {
              prose.showMarkdown(text);
            }
          },
          Dialogs.failure("The page was not opened"));
    }
  }
}
