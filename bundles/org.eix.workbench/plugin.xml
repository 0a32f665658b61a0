<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="EIX Workbench">
      <property name="appName" value="EIX Workbench"/>
      <property name="aboutText" value="EIX Workbench turns an IFC file into a Modelica building model."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.eix.workbench.perspective" name="Building"
        class="org.eix.workbench.internal.BuildingPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.eix.workbench.internal.FileOpener"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.eix.workbench.modelica" name="Modelica" file-extensions="mo"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
    <content-type id="org.eix.workbench.ifc" name="IFC" file-extensions="ifc"
        base-type="org.eclipse.core.runtime.text"/>
    <content-type id="org.eix.workbench.settings" name="EIX settings" file-extensions="yaml,yml"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
  </extension>
</plugin>
