package org.packwright.ui.commands;

import jakarta.inject.Named;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.packwright.record.Figures;
import org.packwright.teaching.lab.LabFile;
import org.packwright.ui.files.FileActions;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.Workspace;

/** The handlers of the Help menu. */
public final class HelpHandlers {
  private HelpHandlers() {}

  public static final class OpenLab {
    @Execute
    public void execute(FileActions files, @Named("lab") String lab) {
      files.open(LabFile.builtIn(lab));
    }
  }

  public static final class About {
    @Execute
    public void execute(Workspace workspace) {
      Version version = FrameworkUtil.getBundle(About.class).getVersion();
      Dialogs.ask(
          MessageDialog.INFORMATION,
          "About Packwright",
          "Packwright "
              + version
              + "\nExact packing by branch-cut-and-price, with every step a plug-in.\n\n"
              + Figures.count(workspace.catalog.entries().size(), "component")
              + ", on Java "
              + Runtime.version()
              + " and SWT "
              + SWT.getVersion()
              + "\nPlug-ins: "
              + workspace.plugins.folder()
              + "\nPreferences: "
              + System.getProperty("packwright.preferences", "not kept")
              + "\n\nThe licence and those of the libraries come with the installation.",
          "OK");
    }
  }
}
