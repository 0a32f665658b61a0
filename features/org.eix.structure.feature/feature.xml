<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.eix.structure.feature" label="EIX Structure" version="0.1.0.qualifier">
  <requires>
    <import feature="org.eix.feature"/>
  </requires>
  <plugin id="org.eix.structure" version="0.0.0"/>
  <plugin id="org.eix.structure.ui" version="0.0.0"/>
</feature>
