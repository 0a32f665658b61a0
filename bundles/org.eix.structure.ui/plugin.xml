<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.eix.structure.ui.frame" name="Frame" class="org.eix.structure.ui.internal.FrameView"
        icon="icons/frame.svg"/>
    <view id="org.eix.structure.ui.section" name="Section" class="org.eix.structure.ui.internal.SectionView"
        icon="icons/section.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eix.workbench.perspective">
      <view id="org.eix.structure.ui.frame" relative="org.eix.explore.ui.scene" relationship="left" ratio="0.55"
          visible="false"/>
      <view id="org.eix.structure.ui.section" relative="org.eix.explore.ui.properties" relationship="stack"
          visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.eix.structure.ui.newFrame" name="New Frame..."
        defaultHandler="org.eix.structure.ui.internal.StructureHandler"/>
    <command id="org.eix.structure.ui.exportDeck" name="Export FE Deck..."/>
    <command id="org.eix.structure.ui.exportScript" name="Export Abaqus Script..."/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eix.structure.ui.exportDeck" class="org.eix.structure.ui.internal.StructureHandler">
      <enabledWhen><reference definitionId="org.eix.workbench.hasBuilding"/></enabledWhen>
    </handler>
    <handler commandId="org.eix.structure.ui.exportScript" class="org.eix.structure.ui.internal.StructureHandler">
      <enabledWhen><reference definitionId="org.eix.workbench.hasBuilding"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=eix.window">
      <menu id="eix.structure" label="Structure" mnemonic="S">
        <command commandId="org.eix.structure.ui.newFrame"/>
        <command commandId="org.eclipse.ui.views.showView" label="Edit the Frame" icon="icons/frame.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eix.structure.ui.frame"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Show the Section" icon="icons/section.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eix.structure.ui.section"/>
        </command>
        <separator name="export" visible="true"/>
        <command commandId="org.eix.structure.ui.exportDeck"/>
        <command commandId="org.eix.structure.ui.exportScript"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
