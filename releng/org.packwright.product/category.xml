<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.packwright.core.feature"><category name="packwright"/></feature>
  <feature id="org.packwright.solvers.feature"><category name="packwright"/></feature>
  <feature id="org.packwright.variants.feature"><category name="packwright"/></feature>
  <feature id="org.packwright.tools.feature"><category name="packwright"/></feature>
  <feature id="org.packwright.workbench.feature"><category name="packwright"/></feature>
  <feature id="org.packwright.sdk.feature"><category name="packwright"/></feature>
  <feature id="org.packwright.equinox.feature"/>
  <category-def name="packwright" label="Packwright"/>
</site>
