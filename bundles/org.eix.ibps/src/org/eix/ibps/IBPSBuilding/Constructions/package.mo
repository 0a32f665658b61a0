within IBPSBuilding;
package Constructions "Walls, floors, roofs, windows and openings"
  annotation (Documentation(info = "<html>
<p>The elements that enclose a zone.</p>
</html>"));
end Constructions;
