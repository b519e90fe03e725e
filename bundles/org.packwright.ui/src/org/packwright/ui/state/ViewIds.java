package org.packwright.ui.state;

/** The ids of the views and perspectives that the workbench brings to the front by itself. */
public final class ViewIds {
  public static final String INSTANCE = "org.packwright.ui.instance";
  public static final String PIPELINE = "org.packwright.ui.pipeline";
  public static final String TREE = "org.packwright.ui.tree";
  public static final String NODE = "org.packwright.ui.node";
  public static final String PACKING = "org.packwright.ui.packing";
  public static final String PROGRESS = "org.packwright.ui.progress";
  public static final String CAMPAIGN = "org.packwright.ui.campaign";
  public static final String GUIDE = "org.packwright.ui.guide";
  public static final String LAB = "org.packwright.ui.lab";
  public static final String LAB_PERSPECTIVE = "org.packwright.ui.perspective.lab";

  private ViewIds() {}
}
