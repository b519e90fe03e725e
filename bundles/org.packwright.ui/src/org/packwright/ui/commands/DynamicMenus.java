package org.packwright.ui.commands;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MParameter;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.packwright.api.variant.Variant;
import org.packwright.teaching.lab.LabFile;
import org.packwright.ui.layout.WindowLayout;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Ui;

/** The menus whose items are made each time they open. */
public final class DynamicMenus {
  private DynamicMenus() {}

  /** Makes items that run a command with its one parameter. */
  public abstract static class CommandItems {
    abstract String command();

    /** The labels by the parameter's value. */
    abstract Map<String, String> entries(IEclipseContext context);

    @AboutToShow
    public void fill(List<MMenuElement> items, MApplication application, EModelService models) {
      MCommand command = application.getCommand("org.packwright.ui.command." + command());
      entries(application.getContext())
          .forEach((value, label) -> {
            MParameter parameter = models.createModelElement(MParameter.class);
            parameter.setName(command.getParameters().getFirst().getElementId());
            parameter.setValue(value);
            MHandledMenuItem item = models.createModelElement(MHandledMenuItem.class);
            item.setLabel(label);
            item.setCommand(command);
            item.getParameters().add(parameter);
            items.add(item);
          });
    }

    static <T> Map<String, String> labelled(
        List<T> things, Function<T, String> value, Function<T, String> label) {
      return things.stream()
          .collect(Collectors.toMap(value, label, (first, _) -> first, LinkedHashMap::new));
    }
  }

  public static final class Variants extends CommandItems {
    @Override
    String command() {
      return "new";
    }

    @Override
    Map<String, String> entries(IEclipseContext context) {
      return labelled(
          context.get(Workspace.class).catalog.all(Variant.class).stream()
              .map(variant -> variant.descriptor().id())
              .toList(),
          id -> id,
          id -> id);
    }
  }

  public static final class RecentFiles extends CommandItems {
    @Override
    String command() {
      return "openFile";
    }

    @Override
    Map<String, String> entries(IEclipseContext context) {
      return labelled(
          context.get(Workspace.class).preferences.recentFiles(),
          path -> path,
          path -> Ui.plain(new File(path).getName() + "  –  " + new File(path).getParent()));
    }
  }

  public static final class AllViews extends CommandItems {
    @Override
    String command() {
      return "showView";
    }

    @Override
    Map<String, String> entries(IEclipseContext context) {
      return labelled(
          context.get(WindowLayout.class).views(),
          MPart::getElementId,
          part -> part.getLabel().replace("\u00A0", ""));
    }
  }

  public static final class Labs extends CommandItems {
    @Override
    String command() {
      return "lab";
    }

    @Override
    Map<String, String> entries(IEclipseContext context) {
      return labelled(LabFile.BUILT_IN, id -> id, id -> Ui.plain(LabFile.builtIn(id).title()));
    }
  }
}
