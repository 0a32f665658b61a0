package org.eix.example;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eix.ifc.IfcModel;
import org.eix.ifc.model.IfcSpace;
import org.eix.simulation.Engine;
import org.eix.simulation.Monitor;
import org.eix.transform.Conversion;
import org.eix.transform.ConversionRequest;
import org.eix.transform.Converter;
import org.eix.transform.Runner;
import org.eix.transform.Summary;

/** Lists the rooms of a building, and simulates its year. */
public final class Demand {
  private Demand() {}

  /** Takes an IFC file and a folder for the output. */
  public static void main(String[] arguments) {
    var out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    Path ifc = Path.of(arguments[0]);
    IfcModel.read(ifc).all(IfcSpace.class).forEach(space -> out.println(space.getLongName()));

    Conversion conversion = Converter.convert(ConversionRequest.of(ifc, Path.of(arguments[1])));
    Summary year = Runner.run(conversion, Engine.EMBEDDED, List.of(), Monitor.NONE);
    out.println("Heating " + Math.round(year.heatingKWh()) + " kWh");
  }
}
