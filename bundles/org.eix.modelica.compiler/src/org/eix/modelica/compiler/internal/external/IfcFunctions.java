package org.eix.modelica.compiler.internal.external;

import java.util.Optional;
import org.eix.common.InputException;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.provisional.extract.IfcExtract;
import org.eix.modelica.compiler.provisional.extract.NamedIfcFiles;
import org.eix.modelica.provisional.parse.Fault;

/** The functions of eix_ifc.c, through which the library EIXIfc reads an IFC file. */
record IfcFunctions(NamedIfcFiles files) {
  /** What the external object holds. */
  record Element(String globalId, IfcExtract.Sheet sheet) {}

  void open(ExternalCall call) {
    NamedIfcFiles.Named ifc = named(call, 0);
    var subject = new IfcExtract.Subject(call.text(1), call.text(2));
    IfcExtract.Sheet sheet =
        files
            .extract(ifc, call.text(3).isEmpty() ? Optional.empty() : Optional.of(named(call, 3)))
            .orElseThrow(() -> Misuse.unsupported("IFC files without the bundle org.eix.transform"))
            .sheets()
            .get(subject);
    if (sheet == null) {
      throw InputException.in(
          ifc.file(),
          subject.space().isEmpty()
              ? "no room, and no element that bounds one, has the GlobalId " + subject.globalId()
              : "no element %s bounds a room %s".formatted(subject.globalId(), subject.space()));
    }
    sheet.warnings().forEach(warning -> call.site().warn(subject.globalId() + ": " + warning));
    call.give(new ExternalObject(new Element(subject.globalId(), sheet)));
  }

  static void count(ExternalCall call) {
    call.give(Scalar.integer(answer(call).values().size()));
  }

  static void values(ExternalCall call) {
    IfcExtract.Known known = answer(call);
    String globalId = call.object(0, Element.class).globalId();
    if (known.values().size() != call.integer(3)) {
      throw new Misuse(
          Fault.SIZE,
          "%s has %s values of %s, and the model expects %s"
              .formatted(globalId, known.values().size(), call.text(1), call.integer(3)));
    }
    known.warnings().forEach(warning -> call.site().warn(globalId + ": " + warning));
    call.write(2, ExternalCall.reals(known.values().stream().mapToDouble(Double::doubleValue)));
  }

  private static IfcExtract.Known answer(ExternalCall call) {
    Element element = call.object(0, Element.class);
    IfcExtract.Answer answer = element.sheet().answers().get(call.text(1));
    if (answer instanceof IfcExtract.Known known) {
      return known;
    }
    throw new Misuse(
        Fault.VALUE,
        element.globalId()
            + " has no "
            + call.text(1)
            + (answer instanceof IfcExtract.Unknown unknown ? ": " + unknown.reason() : ""));
  }

  private static NamedIfcFiles.Named named(ExternalCall call, int position) {
    return new NamedIfcFiles.Named(call.text(position), call.site().file(call.text(position)));
  }
}
