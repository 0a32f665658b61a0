package org.eix.transform.internal;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.common.provisional.Groups;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Condition;
import org.eix.energy.model.Glazing;
import org.eix.energy.model.Layer;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Site;
import org.eix.energy.model.Surface;
import org.eix.energy.model.Value;
import org.eix.energy.provisional.Buildings;
import org.eix.modelica.compiler.provisional.extract.IfcExtract;

/**
 * What the faces that an element has in rooms say about it. Where they differ, a question for one
 * value gets the differences instead.
 */
record ElementAnswers(List<Boundary> faces, Map<Boundary, Surface> surfaces, Site site) {
  private static final List<String> OF_MAKE_UP =
      List.of(
          "uValue",
          "gValue",
          "frameFraction",
          "thickness",
          "conductivity",
          "density",
          "heatCapacity");
  private static final List<String> OF_SHAPE =
      List.of("area", "azimuth", "slope", "faceAreas", "faceAzimuths", "faceSlopes");

  /** In whole degrees. A level face has no azimuth. */
  private record Direction(long slope, long azimuth) {
    static Direction of(Boundary face) {
      long slope = Math.round(face.getFace().slope());
      return new Direction(slope, slope % 180 == 0 ? 0 : Math.round(face.getAzimuth()) % 360);
    }
  }

  /** What a face is made of, as its room sees it. */
  private record MakeUp(List<Layer> layers, Optional<Glazing> glazing, double uValue) {}

  Map<String, IfcExtract.Answer> all() {
    var answers = new LinkedHashMap<String, IfcExtract.Answer>();
    Set<Boundary> own = Set.copyOf(faces);
    if (faces.stream().anyMatch(face -> isOtherSideAmong(face, own))) {
      var reason = new IfcExtract.Unknown("it lies between rooms. " + choice());
      Iterables.concat(OF_SHAPE, OF_MAKE_UP).forEach(question -> answers.put(question, reason));
    } else {
      addShape(answers);
      addMakeUp(answers);
    }
    return answers;
  }

  private static boolean isOtherSideAmong(Boundary face, Set<Boundary> others) {
    Boundary other = face.getPair();
    return other != null && others.contains(other) && !other.getSpace().equals(face.getSpace());
  }

  private void addShape(Map<String, IfcExtract.Answer> answers) {
    Collection<List<Boundary>> groups =
        faces.stream()
            .collect(
                Collectors.groupingBy(
                    Direction::of,
                    () ->
                        new TreeMap<>(
                            Comparator.comparingLong(Direction::slope)
                                .thenComparingLong(Direction::azimuth)),
                    Collectors.toList()))
            .values();
    List<Boundary> largest = groups.stream().map(ElementAnswers::largest).toList();
    var areas = known(groups.stream().map(Buildings::area), List.of());
    var azimuths =
        known(largest.stream().map(Boundary::getAzimuth), guesses("north", site.getNorth()));
    var slopes = known(largest.stream().map(face -> face.getFace().slope()), List.of());
    var several =
        new IfcExtract.Unknown(
            "it faces in %s directions (%s). Take faceAreas, faceAzimuths and faceSlopes"
                .formatted(groups.size(), described(groups, ElementAnswers::direction)));
    boolean oneSlope =
        largest.stream().map(face -> Direction.of(face).slope()).distinct().count() == 1;
    answers.put("area", known(Stream.of(Buildings.area(faces)), List.of()));
    answers.put("azimuth", groups.size() == 1 ? azimuths : several);
    answers.put(
        "slope",
        oneSlope ? known(Stream.of(largest(faces).getFace().slope()), List.of()) : several);
    answers.put("faceAreas", areas);
    answers.put("faceAzimuths", azimuths);
    answers.put("faceSlopes", slopes);
  }

  /** A strip at whose back no heat leaves, such as a junction, has only half of the layers. */
  private void addMakeUp(Map<String, IfcExtract.Answer> answers) {
    List<Boundary> whole = faces.stream().filter(face -> !isAdiabatic(face)).toList();
    Map<MakeUp, List<Boundary>> groups = Groups.of(whole.isEmpty() ? faces : whole, this::makeUp);
    List<Map<String, IfcExtract.Known>> each =
        groups.keySet().stream().map(ElementAnswers::answers).toList();
    var differing =
        new IfcExtract.Unknown(
            "its faces differ in what lies behind them (%s). %s"
                .formatted(described(groups.values(), this::backing), choice()));
    for (String question : OF_MAKE_UP) {
      List<IfcExtract.Known> given =
          each.stream().flatMap(one -> Stream.ofNullable(one.get(question))).toList();
      if (given.size() == each.size()
          && given.stream().map(IfcExtract.Known::values).distinct().count() == 1) {
        Stream<String> warnings = given.stream().flatMap(one -> one.warnings().stream());
        answers.put(
            question,
            new IfcExtract.Known(
                given.get(0).values(),
                Stream.concat(adiabaticWarning(), warnings).distinct().toList()));
      } else if (!given.isEmpty()) {
        answers.put(question, differing);
      }
    }
  }

  private Stream<String> adiabaticWarning() {
    List<Boundary> closed = faces.stream().filter(ElementAnswers::isAdiabatic).toList();
    if (closed.isEmpty()) {
      return Stream.empty();
    }
    return Stream.of(
        closed.size() == faces.size()
            ? "no heat leaves at its back, so its layers end in its middle"
            : "no heat leaves behind "
                + Numbers.fixed(Buildings.area(closed), 2)
                + " m2 of its area");
  }

  private static boolean isAdiabatic(Boundary face) {
    return face.getCondition() == Condition.ADIABATIC;
  }

  private static Map<String, IfcExtract.Known> answers(MakeUp makeUp) {
    return makeUp.glazing().map(ElementAnswers::ofGlazing).orElseGet(() -> ofLayers(makeUp));
  }

  private static Map<String, IfcExtract.Known> ofGlazing(Glazing glazing) {
    return Maps.transformEntries(
        Map.of(
            "uValue",
            glazing.getUValue(),
            "gValue",
            glazing.getGValue(),
            "frameFraction",
            glazing.getFrameFraction()),
        (question, value) ->
            known(Stream.of(value.getAmount()), guesses("its " + question, value)));
  }

  private static Map<String, IfcExtract.Known> ofLayers(MakeUp makeUp) {
    IfcExtract.Known thickness = column(makeUp, "thickness", Layer::getThickness);
    IfcExtract.Known conductivity =
        column(makeUp, "conductivity", layer -> layer.getMaterial().getConductivity());
    List<String> ofResistance =
        Stream.concat(thickness.warnings().stream(), conductivity.warnings().stream()).toList();
    return Map.of(
        "thickness", thickness,
        "conductivity", conductivity,
        "density", column(makeUp, "density", layer -> layer.getMaterial().getDensity()),
        "heatCapacity",
            column(makeUp, "heat capacity", layer -> layer.getMaterial().getHeatCapacity()),
        "uValue", known(Stream.of(makeUp.uValue()), ofResistance));
  }

  private static IfcExtract.Known column(MakeUp makeUp, String what, Function<Layer, Value> value) {
    List<String> warnings =
        makeUp.layers().stream()
            .flatMap(
                layer ->
                    guesses(
                        "the %s of '%s'".formatted(what, layer.getMaterial().getName()),
                        value.apply(layer))
                        .stream())
            .toList();
    return known(makeUp.layers().stream().map(value).map(Value::getAmount), warnings);
  }

  /** A partition's surface has the layers as its first room sees them. */
  private MakeUp makeUp(Boundary face) {
    Surface surface = surfaces.get(face);
    List<Layer> layers =
        surface.getConstruction() == null ? List.of() : surface.getConstruction().getLayers();
    return new MakeUp(
        List.copyOf(surface.getBoundaries().contains(face) ? layers : Lists.reverse(layers)),
        Optional.ofNullable(surface.getGlazing()),
        Buildings.uValue(surface));
  }

  private String choice() {
    return faces.stream()
        .map(Boundary::getSpace)
        .distinct()
        .map(space -> space.getGlobalId() + " (" + Buildings.label(space) + ")")
        .collect(Collectors.joining(", ", "Its rooms, for the argument 'space', are ", ""));
  }

  private static String described(
      Collection<List<Boundary>> groups, Function<Boundary, String> text) {
    return groups.stream()
        .map(group -> Numbers.fixed(Buildings.area(group), 2) + " m2 " + text.apply(group.get(0)))
        .collect(Collectors.joining("; "));
  }

  private static String direction(Boundary face) {
    Direction direction = Direction.of(face);
    return "at azimuth " + direction.azimuth() + " and slope " + direction.slope();
  }

  private String backing(Boundary face) {
    return face.getCondition().getLiteral() + " with U " + Numbers.brief(makeUp(face).uValue());
  }

  private static Boundary largest(List<Boundary> group) {
    return Collections.max(group, Comparator.comparingDouble(face -> face.getFace().area()));
  }

  private static List<String> guesses(String what, Value value) {
    return value.getOrigin() == Origin.DEFAULT || value.getOrigin() == Origin.CATALOGUE
        ? List.of(
            "%s is not in the file; %s is taken from the %s"
                .formatted(
                    what,
                    Numbers.brief(value.getAmount()),
                    value.getOrigin() == Origin.DEFAULT ? "defaults" : "catalogue"))
        : List.of();
  }

  private static IfcExtract.Known known(Stream<Double> values, List<String> warnings) {
    return new IfcExtract.Known(values.toList(), warnings);
  }
}
