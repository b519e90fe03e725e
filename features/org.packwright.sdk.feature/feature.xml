<feature id="org.packwright.sdk.feature" label="Packwright Javadoc and Sources" version="1.0.0.qualifier">
  <plugin id="org.packwright.doc" version="0.0.0"/>
  <plugin id="org.packwright.api.source" version="0.0.0"/>
  <plugin id="org.packwright.testkit.source" version="0.0.0"/>
  <plugin id="org.packwright.launcher.source" version="0.0.0"/>
  <plugin id="org.packwright.ui.api.source" version="0.0.0"/>
</feature>
