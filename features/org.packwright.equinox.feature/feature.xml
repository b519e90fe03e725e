<feature id="org.packwright.equinox.feature" label="Equinox for Packwright" version="1.0.0.qualifier">
  <description>The framework of a stand-alone installation. An Eclipse has its own, and does not need this.</description>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.osgi.util.function" version="0.0.0"/>
  <plugin id="org.osgi.util.promise" version="0.0.0"/>
  <plugin id="org.osgi.service.component" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
</feature>
