within;
package EIXIfc "Areas, orientations and layers from an IFC file, read when a simulation starts"
  class Element "A room, or an element that bounds rooms"
    extends ExternalObject;

    function constructor "Finds it in a file"
      input String file "The IFC file";
      input String globalId "Of the IfcSpace or the element";
      input String space = "" "The GlobalId of the one room whose faces are meant";
      input String settings = "" "A file of settings, as for a conversion";
      output Element element;
    external "C" element = EIX_ifcOpen(file, globalId, space, settings)
      annotation (Include = "#include \"eix_ifc.c\"");
    end constructor;

    function destructor "Frees it"
      input Element element;
    external "C" EIX_ifcClose(element)
      annotation (Include = "#include \"eix_ifc.c\"");
    end destructor;
  end Element;

  function area "The floor area of a room, or the net area that an element has in rooms"
    input Element element;
    output Real value(unit = "m2");
  algorithm
    value := scalar(Internal.values(element, "area", 1));
  end area;

  function volume "The air volume of a room"
    input Element element;
    output Real value(unit = "m3");
  algorithm
    value := scalar(Internal.values(element, "volume", 1));
  end volume;

  function azimuth "Of the normal out of the room, clockwise from north"
    input Element element;
    output Real value(unit = "deg");
  algorithm
    value := scalar(Internal.values(element, "azimuth", 1));
  end azimuth;

  function slope "0 for a ceiling, 90 for a wall, 180 for a floor"
    input Element element;
    output Real value(unit = "deg");
  algorithm
    value := scalar(Internal.values(element, "slope", 1));
  end slope;

  function uValue "With the surface resistances, and without the soil"
    input Element element;
    output Real value(unit = "W/(m2.K)");
  algorithm
    value := scalar(Internal.values(element, "uValue", 1));
  end uValue;

  function gValue "Of the glass of a window"
    input Element element;
    output Real value(unit = "1");
  algorithm
    value := scalar(Internal.values(element, "gValue", 1));
  end gValue;

  function frameFraction "The frame's share of a window"
    input Element element;
    output Real value(unit = "1");
  algorithm
    value := scalar(Internal.values(element, "frameFraction", 1));
  end frameFraction;

  function faceCount "The number of directions in which an element faces"
    input Element element;
    output Integer n;
  algorithm
    n := Internal.count(element, "faceAreas");
  end faceCount;

  function faceAreas "The area for each of those directions"
    input Element element;
    input Integer n "The number of faces; another is an error";
    output Real values[n](each unit = "m2");
  algorithm
    values := Internal.values(element, "faceAreas", n);
  end faceAreas;

  function faceAzimuths "Their azimuths"
    input Element element;
    input Integer n "The number of faces; another is an error";
    output Real values[n](each unit = "deg");
  algorithm
    values := Internal.values(element, "faceAzimuths", n);
  end faceAzimuths;

  function faceSlopes "Their slopes"
    input Element element;
    input Integer n "The number of faces; another is an error";
    output Real values[n](each unit = "deg");
  algorithm
    values := Internal.values(element, "faceSlopes", n);
  end faceSlopes;

  function layerCount "The number of layers"
    input Element element;
    output Integer n;
  algorithm
    n := Internal.count(element, "thickness");
  end layerCount;

  function thickness "Of each layer, from the room outwards"
    input Element element;
    input Integer n "The number of layers; another is an error";
    output Real values[n](each unit = "m");
  algorithm
    values := Internal.values(element, "thickness", n);
  end thickness;

  function conductivity "Of each layer"
    input Element element;
    input Integer n "The number of layers; another is an error";
    output Real values[n](each unit = "W/(m.K)");
  algorithm
    values := Internal.values(element, "conductivity", n);
  end conductivity;

  function density "Of each layer"
    input Element element;
    input Integer n "The number of layers; another is an error";
    output Real values[n](each unit = "kg/m3");
  algorithm
    values := Internal.values(element, "density", n);
  end density;

  function heatCapacity "Of each layer, for a kilogram"
    input Element element;
    input Integer n "The number of layers; another is an error";
    output Real values[n](each unit = "J/(kg.K)");
  algorithm
    values := Internal.values(element, "heatCapacity", n);
  end heatCapacity;

  package Internal "The calls behind the functions"
    pure function count "How many values a question has"
      input Element element;
      input String question;
      output Integer n;
    external "C" n = EIX_ifcCount(element, question)
      annotation (Include = "#include \"eix_ifc.c\"");
    end count;

    pure function values "Those values"
      input Element element;
      input String question;
      input Integer n;
      output Real answer[n];
    external "C" EIX_ifcValues(element, question, answer, n)
      annotation (Include = "#include \"eix_ifc.c\"");
    end values;
  end Internal;
  annotation (
    version = "1.0.0",
    Documentation(
      info = "<html>
<p>Declare an <code>Element</code> with the IFC file and a GlobalId, and bind parameters to its functions. The values are
those that a conversion with the same settings would use. Each guess in them is a warning, and a question without one right
answer is an error.</p>
<p>They are read when the simulation starts, so they cannot give the size of an array or decide which components exist.</p>
<p>EIX reads the IFC file itself. Another tool reads what <code>eix extract</code> has written beside it, and refuses that
if the IFC file or the settings have changed since.</p>
</html>"));
end EIXIfc;
