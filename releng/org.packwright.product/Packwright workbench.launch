<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="append.args" value="true"/>
  <booleanAttribute key="automaticIncludeRequirements" value="true"/>
  <booleanAttribute key="automaticValidate" value="true"/>
  <booleanAttribute key="clearConfig" value="true"/>
  <stringAttribute key="configLocation" value="${workspace_loc}/.metadata/.plugins/org.eclipse.pde.core/Packwright workbench"/>
  <booleanAttribute key="default" value="false"/>
  <stringAttribute key="featureDefaultLocation" value="workspace"/>
  <stringAttribute key="featurePluginResolution" value="workspace"/>
  <stringAttribute key="location" value="${workspace_loc}/../runtime-packwright"/>
  <booleanAttribute key="org.eclipse.jdt.launching.ATTR_USE_START_ON_FIRST_THREAD" value="true"/>
  <stringAttribute key="org.eclipse.jdt.launching.JRE_CONTAINER" value="org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/JavaSE-25"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-os ${target.os} -ws ${target.ws} -arch ${target.arch} -consoleLog -persistState false"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="--enable-native-access=ALL-UNNAMED -Xss16m -Djava.awt.headless=true"/>
  <stringAttribute key="pde.version" value="3.3"/>
  <stringAttribute key="product" value="org.packwright.ui.product"/>
  <stringAttribute key="productFile" value="/org.packwright.product/packwright.product"/>
  <setAttribute key="additional_plugins">
    <setEntry value="org.apache.aries.spifly.dynamic.bundle:1.3.7:default:true:2:true"/>
  </setAttribute>
  <setAttribute key="selected_features">
    <setEntry value="org.packwright.core.feature:default"/>
    <setEntry value="org.packwright.equinox.feature:default"/>
    <setEntry value="org.packwright.solvers.feature:default"/>
    <setEntry value="org.packwright.tools.feature:default"/>
    <setEntry value="org.packwright.variants.feature:default"/>
    <setEntry value="org.packwright.workbench.feature:default"/>
  </setAttribute>
  <booleanAttribute key="useCustomFeatures" value="true"/>
  <booleanAttribute key="useDefaultConfig" value="true"/>
  <booleanAttribute key="useDefaultConfigArea" value="true"/>
  <booleanAttribute key="useProduct" value="true"/>
</launchConfiguration>
