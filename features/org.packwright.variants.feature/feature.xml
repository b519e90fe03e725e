<feature id="org.packwright.variants.feature" label="Packwright Variants" version="1.0.0.qualifier">
  <plugin id="org.packwright.binpacking" version="0.0.0"/>
  <plugin id="org.packwright.trucks" version="0.0.0"/>
  <plugin id="org.packwright.cartons" version="0.0.0"/>
  <plugin id="org.packwright.variants" version="0.0.0"/>
</feature>
