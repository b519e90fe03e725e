package org.packwright.trucks.model;

/** The publications that the truck components cite. */
public final class Citations {
  public static final String HESSLER = "Heßler, Irnich, Kreiter and Pferschy (2022)";

  private Citations() {}
}
