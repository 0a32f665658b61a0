<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.eix.drawing.feature" label="EIX Drawings" version="0.1.0.qualifier">
  <requires>
    <import feature="org.eix.feature"/>
  </requires>
  <plugin id="org.eix.drawing" version="0.0.0"/>
  <plugin id="org.eix.drawing.ui" version="0.0.0"/>
</feature>
