<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.eix.simulation.ui.results" name="Results" class="org.eix.simulation.ui.internal.ResultsView"
        icon="platform:/plugin/org.eix.workbench/icons/chart.svg"/>
  </extension>
</plugin>
