<feature id="org.packwright.tools.feature" label="Packwright Tools" version="1.0.0.qualifier">
  <plugin id="biz.aQute.bndlib" version="0.0.0"/>
  <plugin id="biz.aQute.bnd.util" version="0.0.0"/>
  <plugin id="org.osgi.service.repository" version="0.0.0"/>
  <plugin id="org.osgi.service.component.annotations" version="0.0.0"/>
  <plugin id="org.jspecify.jspecify" version="0.0.0"/>
  <plugin id="slf4j.api" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>
  <plugin id="org.packwright.plugins" version="0.0.0"/>
  <plugin id="org.packwright.testkit" version="0.0.0"/>
  <plugin id="org.packwright.bench" version="0.0.0"/>
  <plugin id="org.packwright.teaching" version="0.0.0"/>
</feature>
