<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.eix.transform.ui.etl" name="ETL rules" file-extensions="etl,eol"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.eix.transform.ui.rules" name="Rule Editor" extensions="etl,eol" default="true"
        class="org.eix.transform.ui.internal.RuleEditor"
        contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor"
        icon="platform:/plugin/org.eix.workbench/icons/rules.svg">
      <contentTypeBinding contentTypeId="org.eix.transform.ui.etl"/>
    </editor>
    <editor id="org.eix.transform.ui.model" name="Model Browser" filenames="eix.xmi,ibps.xmi" default="true"
        class="org.eix.transform.ui.internal.ModelBrowser" icon="platform:/plugin/org.eix.workbench/icons/tree.svg"/>
    <editor id="org.eix.transform.ui.bindings" name="Binding Editor" filenames="bindings.json" default="true"
        class="org.eix.transform.ui.internal.BindingEditor"
        icon="platform:/plugin/org.eix.workbench/icons/parameter.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eix.transform.ui.trace" name="Trace" class="org.eix.transform.ui.internal.TraceView"
        icon="platform:/plugin/org.eix.workbench/icons/trace.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.eix.transform.ui.perspective" name="Debug"
        class="org.eix.transform.ui.internal.debug.DebugPerspective"
        icon="platform:/plugin/org.eix.workbench/icons/debug.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.eix.transform.ui.trace" name="Trace" defaultHandler="org.eix.transform.ui.internal.TraceView$Handler">
      <commandParameter id="name" name="Name" optional="true"/>
    </command>
    <command id="org.eix.transform.ui.debug" name="Debug the Conversion"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.eix.transform.ui.trace" icon="platform:/plugin/org.eix.workbench/icons/trace.svg"/>
    <image commandId="org.eix.transform.ui.debug" icon="platform:/plugin/org.eix.workbench/icons/debug.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eix.transform.ui.debug" class="org.eix.transform.ui.internal.debug.DebugHandler">
      <enabledWhen>
        <with variable="org.eix.workbench.state">
          <iterate operator="or"><equals value="open"/></iterate>
          <iterate operator="or"><equals value="idle"/></iterate>
        </with>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.eix.transform.ui.debug" sequence="M2+F8" contextId="org.eclipse.ui.contexts.window"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=org.eix.workbench.toolbar">
      <toolbar id="org.eix.transform.ui.toolbar">
        <command commandId="org.eix.transform.ui.trace" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=eix.building">
      <menu id="eix.rules" label="Rules" mnemonic="R">
        <dynamic id="org.eix.transform.ui.menu" class="org.eix.transform.ui.internal.RulesMenu"/>
      </menu>
    </menuContribution>
  </extension>
  <extension id="syntax" name="Rules" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.eix.transform.ui.conversion" name="Conversion" modes="debug"
        delegate="org.eix.transform.ui.internal.debug.Launcher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.eix.transform.ui.conversion" configTypeID="org.eix.transform.ui.conversion"
        icon="platform:/plugin/org.eix.workbench/icons/convert.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.eix.transform.ui.tabs" type="org.eix.transform.ui.conversion"
        class="org.eix.transform.ui.internal.debug.LaunchTabs" description="Convert a building under the debugger"/>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="org.eix.transform.ui.debug" class="org.eix.transform.ui.internal.debug.Presentation"/>
  </extension>
  <extension point="org.eclipse.debug.ui.debugModelContextBindings">
    <modelContextBinding debugModelId="org.eix.transform.ui.debug" contextId="org.eclipse.debug.ui.debugging"/>
  </extension>
  <extension point="org.eclipse.debug.core.watchExpressionDelegates">
    <watchExpressionDelegate debugModel="org.eix.transform.ui.debug"
        delegateClass="org.eix.transform.ui.internal.debug.Watches"/>
  </extension>
  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="org.eix.transform.ui.line" name="Lines" markerType="org.eix.transform.ui.line"
        class="org.eix.transform.ui.internal.debug.RuleBreakpoint"/>
    <breakpoint id="org.eix.transform.ui.event" name="Elements, steps and findings"
        markerType="org.eix.transform.ui.event" class="org.eix.transform.ui.internal.debug.EventBreakpoint"/>
  </extension>
  <extension id="line" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="event" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.breakpointMarker"/>
    <persistent value="true"/>
  </extension>
</plugin>
