<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.eix.explore.ui.explorer" name="IFC Explorer" class="org.eix.explore.ui.internal.ExplorerView"
        icon="platform:/plugin/org.eix.workbench/icons/tree.svg"/>
    <view id="org.eix.explore.ui.properties" name="Properties" class="org.eix.explore.ui.internal.PropertiesView"
        icon="platform:/plugin/org.eix.workbench/icons/table.svg"/>
    <view id="org.eix.explore.ui.scene" name="3D View" class="org.eix.explore.ui.internal.SceneView"
        icon="platform:/plugin/org.eix.workbench/icons/cube.svg"/>
  </extension>
</plugin>
