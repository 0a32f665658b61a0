package org.eix.drawing.internal.dxf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.eix.drawing.internal.model.Tags;
import org.eix.geometry.Vector;

/** Collects tags. */
final class TagWriter {
  private final List<Tags.Tag> tags = new ArrayList<>();

  TagWriter text(int code, String value) {
    tags.add(new Tags.Tag(code, value.replaceAll("[\\r\\n]", " ")));
    return this;
  }

  /** Starts the data of a subclass, such as "Line". */
  TagWriter subclass(String name) {
    return text(100, "AcDb" + name);
  }

  TagWriter whole(int code, long value) {
    return text(code, Long.toString(value));
  }

  /** Drops the noise of floating point, which lies beyond 14 digits. */
  TagWriter number(int code, double value) {
    return text(
        code,
        Math.abs(value) < 1e-12
            ? "0"
            : BigDecimal.valueOf(value)
                .round(new MathContext(14))
                .stripTrailingZeros()
                .toPlainString());
  }

  TagWriter flat(int code, Vector point) {
    return number(code, point.x()).number(code + 10, point.y());
  }

  TagWriter point(int code, Vector point) {
    return flat(code, point).number(code + 20, point.z());
  }

  TagWriter normal(Vector normal) {
    return normal.minus(Vector.Z).length() < 1e-12 ? this : point(210, normal);
  }

  TagWriter add(Tags more) {
    tags.addAll(more.all());
    return this;
  }

  Tags done() {
    return new Tags(List.copyOf(tags));
  }
}
