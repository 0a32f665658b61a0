package org.eix.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eix.energy.internal.Buildings;
import org.eix.energy.model.Kind;
import org.eix.geometry.Vector;
import org.eix.testing.Fixtures;
import org.eix.testing.House;
import org.eix.testing.Sketch;

class PoseProperties {
  private static final Map<String, Double> PLAIN =
      heatLoss(House.sketch(Sketch.Pose.PLAIN).bounded());

  /** Area, conductance and sky view by zone and surface, whose name holds its compass point. */
  private static Map<String, Double> heatLoss(Sketch sketch) {
    var figures = new TreeMap<String, Double>();
    Fixtures.building(sketch.print(), "")
        .getZones()
        .forEach(
            zone ->
                zone.getSurfaces()
                    .forEach(
                        surface -> {
                          String name = zone.getName() + " " + surface.getName();
                          figures.merge(name + " area", surface.getArea(), Double::sum);
                          figures.merge(
                              name + " UA",
                              surface.getKind() == Kind.VIRTUAL
                                  ? 0
                                  : surface.getArea() * Buildings.uValue(surface),
                              Double::sum);
                          figures.merge(
                              name + " sky",
                              surface.getShading() == null ? 0 : surface.getShading().getSkyView(),
                              Double::sum);
                        }));
    return figures;
  }

  @Property(seed = "8", tries = 12)
  void placeTurnUnitsAndTheSourceOfBoundariesChangeNothing(
      @ForAll long seed, @ForAll boolean millimetres, @ForAll boolean bounded) {
    var random = new Random(seed);
    Sketch sketch =
        House.sketch(
            new Sketch.Pose(
                millimetres,
                new Vector(
                    5e6 * random.nextDouble(),
                    -5e6 * random.nextDouble(),
                    500 * random.nextDouble()),
                360 * random.nextDouble()));
    Map<String, Double> moved = heatLoss(bounded ? sketch.bounded() : sketch);
    assertThat(moved.keySet()).isEqualTo(PLAIN.keySet());
    assertThat(moved)
        .allSatisfy(
            (name, figure) ->
                assertThat(figure).as(name).isCloseTo(PLAIN.get(name), within(0.005)));
  }
}
