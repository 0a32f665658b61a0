package org.eix.drawing.internal.model;

/**
 * The numbers that describe a viewport, each with its DXF group code and its name as a property.
 */
public enum ViewportValue {
  CENTRE_X(10, "CentreX"),
  CENTRE_Y(20, "CentreY"),
  WIDTH(40, "Width"),
  HEIGHT(41, "Height"),
  STATUS(68, "Status"),
  NUMBER(69, "Number"),
  VIEW_CENTRE_X(12, "ViewCentreX"),
  VIEW_CENTRE_Y(22, "ViewCentreY"),
  DIRECTION_X(16, "DirectionX"),
  DIRECTION_Y(26, "DirectionY"),
  DIRECTION_Z(36, "DirectionZ"),
  TARGET_X(17, "TargetX"),
  TARGET_Y(27, "TargetY"),
  TARGET_Z(37, "TargetZ"),
  VIEW_HEIGHT(45, "ViewHeight"),
  TWIST(51, "TwistDegrees"),
  FLAGS(90, "Flags");

  private final int code;
  private final String property;

  ViewportValue(int code, String property) {
    this.code = code;
    this.property = property;
  }

  public int code() {
    return code;
  }

  public String property() {
    return property;
  }
}
