package org.eix.drawing.internal.dxf;

import java.util.Map;
import java.util.Optional;
import org.eix.ifc.Units;

/** The length units that the header variable $INSUNITS can name. */
final class DxfUnits {
  /** A drawing without a unit is taken to be in millimetres. */
  static final Units.Unit ASSUMED = new Units.Unit("millimetre", 1e-3);

  private static final Map<Integer, Units.Unit> BY_CODE =
      Map.of(
          1,
          new Units.Unit("inch", 0.0254),
          2,
          new Units.Unit("foot", 0.3048),
          3,
          new Units.Unit("mile", 1609.344),
          4,
          ASSUMED,
          5,
          new Units.Unit("centimetre", 1e-2),
          6,
          new Units.Unit("metre", 1),
          7,
          new Units.Unit("kilometre", 1e3),
          10,
          new Units.Unit("yard", 0.9144),
          13,
          new Units.Unit("micrometre", 1e-6),
          14,
          new Units.Unit("decimetre", 1e-1));

  private DxfUnits() {}

  static Optional<Units.Unit> of(int code) {
    return Optional.ofNullable(BY_CODE.get(code));
  }

  static Optional<Integer> code(Units.Unit unit) {
    return BY_CODE.entrySet().stream()
        .filter(entry -> Math.abs(entry.getValue().factor() / unit.factor() - 1) < 1e-5)
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
