within IBPSBuilding;
package Zones "Rooms, and groups of rooms at one temperature"
  annotation (
    Documentation(
      info = "<html>
<p>Extend ZoneEmpty and add the elements that enclose the zone.</p>
</html>"));
end Zones;
