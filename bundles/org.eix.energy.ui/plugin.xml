<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.eix.energy.ui.settings" name="EIX settings" file-extensions="yaml,yml"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.eix.energy.ui.mapping" name="Mapping Editor" filenames="settings.yaml" default="true"
        class="org.eix.energy.ui.internal.MappingEditor"
        icon="platform:/plugin/org.eix.workbench/icons/settings.svg"/>
  </extension>
</plugin>
