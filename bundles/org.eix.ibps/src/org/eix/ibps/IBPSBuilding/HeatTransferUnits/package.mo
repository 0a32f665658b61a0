within IBPSBuilding;
package HeatTransferUnits "The single processes of heat transfer"
  annotation (
    Documentation(
      info = "<html>
<p>Zones and constructions are put together from these.</p>
</html>"));
end HeatTransferUnits;
