<feature id="org.packwright.core.feature" label="Packwright Core" version="1.0.0.qualifier">
  <requires>
    <import plugin="org.apache.felix.scr"/>
  </requires>
  <plugin id="com.fasterxml.jackson.core.jackson-core" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-csv" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="wrapped.fastexcel-reader" version="0.0.0"/>
  <plugin id="wrapped.fastexcel" version="0.0.0"/>
  <plugin id="wrapped.opczip" version="0.0.0"/>
  <plugin id="com.samskivert.jmustache" version="0.0.0"/>
  <plugin id="org.packwright.launcher" version="0.0.0"/>
  <plugin id="org.packwright.api" version="0.0.0"/>
  <plugin id="org.packwright.engine" version="0.0.0"/>
  <plugin id="org.packwright.io" version="0.0.0"/>
  <plugin id="org.packwright.cli" version="0.0.0"/>
  <plugin id="org.packwright.record" version="0.0.0"/>
  <plugin id="org.packwright.proof.checker" version="0.0.0"/>
  <plugin id="org.packwright.proof" version="0.0.0"/>
</feature>
