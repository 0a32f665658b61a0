<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.eix.drawing.ui.drawing" name="Drawing" class="org.eix.drawing.ui.internal.DrawingView"
        icon="icons/drawing.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eix.workbench.perspective">
      <view id="org.eix.drawing.ui.drawing" relative="org.eix.explore.ui.scene" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.eix.drawing.ui.import" name="Import DXF..."
        defaultHandler="org.eix.drawing.ui.internal.DrawingHandler"/>
    <command id="org.eix.drawing.ui.export" name="Export DXF..."/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eix.drawing.ui.export" class="org.eix.drawing.ui.internal.DrawingHandler">
      <enabledWhen><reference definitionId="org.eix.workbench.hasBuilding"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=eix.window">
      <menu id="eix.drawing" label="Drawing" mnemonic="D">
        <command commandId="org.eclipse.ui.views.showView" label="Show the Drawing" icon="icons/drawing.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eix.drawing.ui.drawing"/>
        </command>
        <command commandId="org.eix.drawing.ui.import"/>
        <command commandId="org.eix.drawing.ui.export"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
