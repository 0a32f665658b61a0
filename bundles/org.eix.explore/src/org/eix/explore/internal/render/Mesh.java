package org.eix.explore.internal.render;

import java.util.HashMap;
import java.util.List;
import org.eix.geometry.Box;
import org.eix.geometry.Face;
import org.eix.geometry.Vector;

/** Faces packed for drawing. The points are counted from the middle, so that floats suffice. */
public final class Mesh {
  /** Three numbers for each point. */
  final float[] points;

  /** For each edge, the points at which it starts and ends. */
  final int[] tails;

  final int[] heads;

  /** For each face, where its edges end. */
  final int[] ends;

  /** Three numbers for each face. */
  final float[] normals;

  private final Box box;

  /** Takes at least one face. */
  public Mesh(List<Face> faces) {
    box = faces.stream().map(Box::of).reduce(Box::union).orElseThrow();
    heads =
        new int[faces.stream().flatMap(face -> face.rings().stream()).mapToInt(List::size).sum()];
    tails = new int[heads.length];
    ends = new int[faces.size()];
    normals = new float[3 * faces.size()];
    var indices = new HashMap<Vector, Integer>();
    int edge = 0;
    for (int face = 0; face < ends.length; face++) {
      for (List<Vector> ring : faces.get(face).rings()) {
        int[] corners =
            ring.stream()
                .mapToInt(point -> indices.computeIfAbsent(point, absent -> indices.size()))
                .toArray();
        for (int i = 0; i < corners.length; i++, edge++) {
          tails[edge] = corners[i];
          heads[edge] = corners[(i + 1) % corners.length];
        }
      }
      ends[face] = edge;
      put(normals, face, faces.get(face).normal());
    }
    points = new float[3 * indices.size()];
    Vector centre = box.centre();
    indices.forEach((point, index) -> put(points, index, point.minus(centre)));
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
