<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Packwright" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Packwright"/>
      <property name="applicationXMI" value="org.packwright.ui/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.packwright.ui/org.packwright.ui.LifeCycle"/>
      <!-- The class Skin colours widgets and canvases alike, from one Theme. -->
      <property name="cssTheme" value="none"/>
    </product>
  </extension>
</plugin>
