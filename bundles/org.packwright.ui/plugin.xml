<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Packwright" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Packwright"/>
      <property name="applicationXMI" value="org.packwright.ui/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.packwright.ui/org.packwright.ui.LifeCycle"/>
      <property name="cssTheme" value="org.packwright.ui.theme.light"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.packwright.ui.theme.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.packwright.ui.theme.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>
</plugin>
