package org.eix.explore.internal.render;

import java.util.List;
import org.eix.geometry.Box;
import org.eix.geometry.Face;
import org.eix.geometry.Vector;

/** Faces packed for drawing. The points are counted from the middle, so that floats suffice. */
public final class Mesh {
  /** Three numbers for each point. */
  final float[] points;

  /** For each point, the one before it in its ring. */
  final int[] previous;

  /** For each face, where its points end. */
  final int[] ends;

  /** Three numbers for each face. */
  final float[] normals;

  private final Box box;

  /** Takes at least one face. */
  public Mesh(List<Face> faces) {
    box = faces.stream().map(Box::of).reduce(Box::union).orElseThrow();
    previous =
        new int[faces.stream().flatMap(face -> face.rings().stream()).mapToInt(List::size).sum()];
    points = new float[3 * previous.length];
    ends = new int[faces.size()];
    normals = new float[3 * faces.size()];
    Vector centre = box.centre();
    int next = 0;
    for (int face = 0; face < ends.length; face++) {
      for (List<Vector> ring : faces.get(face).rings()) {
        for (int i = 0; i < ring.size(); i++, next++) {
          put(points, next, ring.get(i).minus(centre));
          previous[next] = i == 0 ? next + ring.size() - 1 : next - 1;
        }
      }
      ends[face] = next;
      put(normals, face, faces.get(face).normal());
    }
  }

  public Box box() {
    return box;
  }

  private static void put(float[] numbers, int index, Vector vector) {
    numbers[3 * index] = (float) vector.x();
    numbers[3 * index + 1] = (float) vector.y();
    numbers[3 * index + 2] = (float) vector.z();
  }
}
