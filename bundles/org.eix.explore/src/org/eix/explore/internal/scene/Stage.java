package org.eix.explore.internal.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.explore.internal.render.Figure;
import org.eix.explore.internal.render.Picture;
import org.eix.geometry.Box;

/** What is on show: a figure for each piece, and the colours that they have. */
public record Stage(List<Piece> pieces, List<Figure> figures, List<Swatch> legend) {
  public static final Stage EMPTY = new Stage(List.of(), List.of(), List.of());

  private static final Set<String> SURROUNDINGS =
      Set.of("Building element proxy", "Geographic element");

  /**
   * Takes the keys or boundary ids of what is selected. A selected body that is not among the
   * pieces, such as a space among elements, is shown too.
   */
  public static Stage of(
      List<Piece> content,
      Bodies bodies,
      Visibility visibility,
      Function<Piece, Swatch> painter,
      Set<String> selected) {
    var pieces = new ArrayList<>(content.stream().filter(visibility::shows).toList());
    List<Swatch> swatches = pieces.stream().map(painter).toList();
    var figures = new ArrayList<Figure>();
    var missing = new HashSet<>(selected);
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      figures.add(
          new Figure(
              piece.mesh(), swatches.get(i).colour(), piece.solid(), piece.isAmong(selected)));
      piece.keys().forEach(missing::remove);
    }
    Stream.concat(bodies.elements().stream(), bodies.spaces().stream())
        .filter(body -> body.isAmong(missing) && visibility.shows(body))
        .forEach(
            body -> {
              pieces.add(body);
              figures.add(new Figure(body.mesh(), Picture.SELECTION, false, true));
            });
    return new Stage(
        List.copyOf(pieces),
        List.copyOf(figures),
        swatches.stream().distinct().sorted(Comparator.comparingInt(Swatch::rank)).toList());
  }

  /** Around the building, without the terrain, trees and cars that exporters write as proxies. */
  public Optional<Box> frame() {
    return IntStream.range(0, pieces.size())
        .filter(i -> !SURROUNDINGS.contains(pieces.get(i).kind()))
        .mapToObj(i -> figures.get(i).mesh().box())
        .reduce(Box::union)
        .or(() -> box(figure -> true));
  }

  public Optional<Box> box(Predicate<Figure> wanted) {
    return figures.stream().filter(wanted).map(figure -> figure.mesh().box()).reduce(Box::union);
  }
}
