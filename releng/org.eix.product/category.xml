<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="eix" label="EIX Workbench"/>
  <feature id="org.eix.feature"><category name="eix"/></feature>
  <feature id="org.eix.structure.feature"><category name="eix"/></feature>
  <feature id="org.eix.drawing.feature"><category name="eix"/></feature>
</site>
