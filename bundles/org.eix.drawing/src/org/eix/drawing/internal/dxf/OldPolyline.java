package org.eix.drawing.internal.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eix.drawing.internal.model.Shape;
import org.eix.drawing.internal.model.Tags;

/** A POLYLINE with its VERTEX records. */
record OldPolyline(Tags head, List<Tags> vertices) {
  private static final int CLOSED = 1;
  private static final int SPATIAL = 8;
  private static final int MESHES = 16 | 64;

  /** Of a vertex: it belongs to the frame of a fitted spline, which is not drawn. */
  private static final int FRAME = 16;

  private static final Set<Integer> SHARED =
      Set.of(6, 8, 39, 48, 60, 62, 210, 220, 230, 370, 420, 440);

  OldPolyline {
    vertices = vertices.stream().filter(vertex -> (vertex.whole(70, 0) & FRAME) == 0).toList();
  }

  boolean isFlat() {
    return (head.whole(70, 0) & (SPATIAL | MESHES)) == 0;
  }

  /** The LWPOLYLINE that says the same as a flat one. */
  Tags lightweight() {
    var tags =
        new ArrayList<>(
            List.of(
                new Tags.Tag(0, "LWPOLYLINE"),
                new Tags.Tag(100, "AcDbPolyline"),
                new Tags.Tag(90, Integer.toString(vertices.size())),
                new Tags.Tag(70, Integer.toString(head.whole(70, 0) & CLOSED)),
                new Tags.Tag(38, head.text(30, "0"))));
    for (Tags vertex : vertices) {
      IntStream.of(10, 20).forEach(code -> tags.add(new Tags.Tag(code, vertex.text(code, "0"))));
      IntStream.of(40, 41)
          .forEach(code -> tags.add(new Tags.Tag(code, vertex.text(code, head.text(code, "0")))));
      tags.add(new Tags.Tag(42, vertex.text(42, "0")));
    }
    return new Tags(tags).plus(head.filter(tag -> SHARED.contains(tag.code())));
  }

  /** Of one that is not flat; a mesh has none. */
  Optional<Shape> spatial() {
    int flags = head.whole(70, 0);
    return (flags & MESHES) != 0 || vertices.size() < 2
        ? Optional.empty()
        : Optional.of(
            Shape.Polyline.through(
                vertices.stream().map(vertex -> vertex.point(10)).toList(), (flags & CLOSED) != 0));
  }
}
