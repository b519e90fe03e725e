<feature id="org.packwright.solvers.feature" label="Packwright Solvers" version="1.0.0.qualifier">
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.packwright.bounds" version="0.0.0"/>
  <plugin id="org.packwright.heuristics" version="0.0.0"/>
  <plugin id="org.packwright.reductions" version="0.0.0"/>
  <plugin id="org.packwright.pricing" version="0.0.0"/>
  <plugin id="org.packwright.stabilization" version="0.0.0"/>
  <plugin id="org.packwright.cuts" version="0.0.0"/>
  <plugin id="org.packwright.branching" version="0.0.0"/>
  <plugin id="org.packwright.search" version="0.0.0"/>
  <plugin id="org.packwright.models" version="0.0.0"/>
  <plugin id="org.packwright.backend.natives" version="0.0.0"/>
  <plugin id="org.packwright.backend.natives.linux.x86_64" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.packwright.backend.natives.linux.aarch64" os="linux" arch="aarch64" version="0.0.0"/>
  <plugin id="org.packwright.backend.natives.macosx.aarch64" os="macosx" arch="aarch64" version="0.0.0"/>
  <plugin id="org.packwright.backend.natives.macosx.x86_64" os="macosx" arch="x86_64" version="0.0.0"/>
  <plugin id="org.packwright.backend.natives.win32.x86_64" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.packwright.backend.clp" version="0.0.0"/>
  <plugin id="org.packwright.backend.highs" version="0.0.0"/>
  <plugin id="org.packwright.backend.scip" version="0.0.0"/>
  <plugin id="org.packwright.backend.commonsmath" version="0.0.0"/>
  <plugin id="org.packwright.backend.jscipopt" version="0.0.0"/>
</feature>
