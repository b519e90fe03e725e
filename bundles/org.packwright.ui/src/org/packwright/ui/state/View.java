package org.packwright.ui.state;

import java.util.Locale;

/** The parts of Application.e4xmi. */
public enum View {
  START("Start"),
  INSTANCE("Instance"),
  PIPELINE("Pipeline"),
  TREE("Tree"),
  NODE("Node"),
  PACKING("Packing"),
  PROGRESS("Progress"),
  COMPARE("Compare"),
  PLUGINS("Plug-ins"),
  GUIDE("Guide"),
  LAB("Lab"),
  REPORT("Report");

  private final String title;

  View(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The part's id in the application model. */
  public String id() {
    return "org.packwright.ui." + name().toLowerCase(Locale.ROOT);
  }
}
