<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.eix.modelica.ui.source" name="Modelica" file-extensions="mo"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.eix.modelica.ui.editor" name="Modelica Editor" extensions="mo" default="true"
        class="org.eix.modelica.ui.internal.ModelicaEditor"
        contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor"
        icon="platform:/plugin/org.eix.workbench/icons/modelica.svg">
      <contentTypeBinding contentTypeId="org.eix.modelica.ui.source"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eix.modelica.ui.references" name="References" class="org.eix.modelica.ui.internal.ReferencesView"
        icon="platform:/plugin/org.eix.workbench/icons/search.svg"/>
  </extension>
  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.eix.modelica.ui.internal.ModelicaWorkspace$Factory">
      <service serviceClass="org.eix.modelica.ui.internal.ModelicaWorkspace"/>
    </serviceFactory>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.eix.modelica.ui.internal.ModelicaWorkspace$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.eix.modelica.ui.scope" name="Editing Modelica" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.eix.modelica.ui.active">
      <with variable="activePartId"><equals value="org.eix.modelica.ui.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.eix.modelica.ui.goToDefinition" name="Go to Definition"/>
    <command id="org.eix.modelica.ui.findReferences" name="Find References"/>
    <command id="org.eix.modelica.ui.rename" name="Rename..."/>
    <command id="org.eix.modelica.ui.format" name="Format"/>
    <command id="org.eix.modelica.ui.toggleComment" name="Toggle Comment"/>
    <command id="org.eix.modelica.ui.goToModelica" name="Go to Modelica">
      <commandParameter id="name" name="Name" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.eix.modelica.ui.goToModelica" icon="platform:/plugin/org.eix.workbench/icons/modelica.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eix.modelica.ui.goToDefinition" class="org.eix.modelica.ui.internal.EditorHandler">
      <activeWhen><reference definitionId="org.eix.modelica.ui.active"/></activeWhen>
    </handler>
    <handler commandId="org.eix.modelica.ui.findReferences" class="org.eix.modelica.ui.internal.EditorHandler">
      <activeWhen><reference definitionId="org.eix.modelica.ui.active"/></activeWhen>
    </handler>
    <handler commandId="org.eix.modelica.ui.rename" class="org.eix.modelica.ui.internal.EditorHandler">
      <activeWhen><reference definitionId="org.eix.modelica.ui.active"/></activeWhen>
    </handler>
    <handler commandId="org.eix.modelica.ui.format" class="org.eix.modelica.ui.internal.EditorHandler">
      <activeWhen><reference definitionId="org.eix.modelica.ui.active"/></activeWhen>
    </handler>
    <handler commandId="org.eix.modelica.ui.toggleComment" class="org.eix.modelica.ui.internal.EditorHandler">
      <activeWhen><reference definitionId="org.eix.modelica.ui.active"/></activeWhen>
    </handler>
    <handler commandId="org.eix.modelica.ui.goToModelica" class="org.eix.modelica.ui.internal.GoToModelicaHandler">
      <enabledWhen>
        <with variable="org.eix.workbench.state">
          <iterate operator="or"><equals value="converted"/></iterate>
        </with>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.eix.modelica.ui.goToDefinition" sequence="F3" contextId="org.eix.modelica.ui.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eix.modelica.ui.findReferences" sequence="M1+M2+G" contextId="org.eix.modelica.ui.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eix.modelica.ui.rename" sequence="M2+M3+R" contextId="org.eix.modelica.ui.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eix.modelica.ui.format" sequence="M1+M2+F" contextId="org.eix.modelica.ui.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eix.modelica.ui.toggleComment" sequence="M1+/" contextId="org.eix.modelica.ui.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eix.modelica.ui.toggleComment" sequence="M1+7" contextId="org.eix.modelica.ui.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eix.modelica.ui.goToModelica" sequence="F4" contextId="org.eclipse.ui.contexts.window"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:eix.building?after=additions">
      <command commandId="org.eix.modelica.ui.goToModelica"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=org.eix.workbench.toolbar">
      <toolbar id="org.eix.modelica.ui.toolbar">
        <command commandId="org.eix.modelica.ui.goToModelica" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="eix.modelica" label="Modelica" mnemonic="M">
        <command commandId="org.eix.modelica.ui.goToDefinition"/>
        <command commandId="org.eix.modelica.ui.findReferences"/>
        <command commandId="org.eix.modelica.ui.rename"/>
        <command commandId="org.eix.modelica.ui.format"/>
        <command commandId="org.eix.modelica.ui.toggleComment"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals"/>
        <visibleWhen><with variable="activeEditorId"><equals value="org.eix.modelica.ui.editor"/></with></visibleWhen>
      </menu>
    </menuContribution>
  </extension>
  <extension id="problem" name="Modelica" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
</plugin>
