package org.eix.drawing.internal.ifc;

import static org.eix.ifc.UnusableEntityException.required;

import com.google.common.base.Ascii;
import com.google.common.collect.Streams;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eix.drawing.internal.model.Colour;
import org.eix.drawing.internal.model.Drawing;
import org.eix.drawing.internal.model.Pen;
import org.eix.drawing.internal.model.Shape;
import org.eix.geometry.CurveReader;
import org.eix.geometry.Vector;
import org.eix.ifc.IfcModel;
import org.eix.ifc.StepValue;
import org.eix.ifc.Units;
import org.eix.ifc.model.IfcColour;
import org.eix.ifc.model.IfcColourRgb;
import org.eix.ifc.model.IfcCurveStyle;
import org.eix.ifc.model.IfcCurveStyleFont;
import org.eix.ifc.model.IfcEntity;
import org.eix.ifc.model.IfcFillAreaStyle;
import org.eix.ifc.model.IfcFillAreaStyleHatching;
import org.eix.ifc.model.IfcPreDefinedItem;
import org.eix.ifc.model.IfcPresentationLayerAssignment;
import org.eix.ifc.model.IfcPresentationLayerWithStyle;
import org.eix.ifc.model.IfcPresentationStyleAssignment;
import org.eix.ifc.model.IfcRepresentationItem;
import org.eix.ifc.model.IfcTextStyle;
import org.eix.ifc.model.IfcTextStyleFontModel;
import org.eix.ifc.model.IfcTextStyleForDefinedFont;
import org.eix.ifc.model.IfcVector;
import org.eix.ifc.model.RealValue;

/** Reads presentation styles and layers, and enters what they name in a drawing's tables. */
final class StyleReader {
  /** The weights that DXF allows, in hundredths of a millimetre. */
  private static final List<Integer> WEIGHTS =
      List.of(
          5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158,
          200, 211);

  private static final List<String> COLOUR_NAMES =
      List.of("red", "yellow", "green", "cyan", "blue", "magenta");

  /** The draughting fonts of ISO 10303-46, in millimetres. */
  private static final Map<String, List<Double>> DRAUGHTING =
      Map.of(
          "dashed",
          List.of(4.0, -1.5),
          "dotted",
          List.of(1.0, -1.0),
          "chain",
          List.of(7.0, -1.0, 1.0, -1.0),
          "chain double dash",
          List.of(7.0, -1.0, 1.0, -1.0, 1.0, -1.0));

  private final Drawing drawing;
  private final ShapeReader shapes;
  private final Units units;
  private final Map<IfcEntity, String> layers = new HashMap<>();

  StyleReader(IfcModel model, Drawing drawing, Units units) {
    this.drawing = drawing;
    this.units = units;
    shapes = new ShapeReader(units);
    for (IfcPresentationLayerAssignment layer : model.all(IfcPresentationLayerAssignment.class)) {
      String name = name(layer.getName(), Drawing.DEFAULT_LAYER);
      layer.getAssignedItems().forEach(item -> layers.put((IfcEntity) item, name));
      if (layer instanceof IfcPresentationLayerWithStyle styled) {
        drawing
            .layers()
            .put(
                name,
                new Drawing.Layer(
                    name,
                    !Boolean.FALSE.equals(styled.getLayerOn()),
                    Boolean.TRUE.equals(styled.getLayerFrozen()),
                    Boolean.TRUE.equals(styled.getLayerBlocked()),
                    pen(unwrapped(styled.getLayerStyles()), Pen.PLAIN)));
      }
    }
  }

  /** A name without the signs that DXF forbids in one. */
  static String name(String given, String otherwise) {
    return given == null || given.isBlank()
        ? otherwise
        : Ascii.truncate(given.replaceAll("[<>/\\\\\":;?*|=`,\\p{Cntrl}]", "_"), 255, "");
  }

  Optional<String> layer(IfcEntity item) {
    return Optional.ofNullable(layers.get(item));
  }

  static List<EObject> styles(IfcRepresentationItem item) {
    return unwrapped(
        item.getStyledByItem().stream().flatMap(styled -> styled.getStyles().stream()).toList());
  }

  /** Where several styles give a colour, that of a fill or a text counts. */
  Pen pen(List<EObject> styles, Pen otherwise) {
    Optional<IfcCurveStyle> curve = only(styles, IfcCurveStyle.class).findFirst();
    Stream<EObject> colours =
        Streams.concat(
            only(styles, IfcTextStyle.class)
                .map(IfcTextStyle::getTextCharacterAppearance)
                .filter(IfcTextStyleForDefinedFont.class::isInstance)
                .map(look -> ((IfcTextStyleForDefinedFont) look).getColour()),
            fills(styles)
                .map(
                    fill ->
                        fill instanceof IfcFillAreaStyleHatching lines
                                && lines.getHatchLineAppearance() != null
                            ? lines.getHatchLineAppearance().getCurveColour()
                            : fill),
            curve.stream().map(IfcCurveStyle::getCurveColour));
    return new Pen(
        colours.flatMap(colour -> colour(colour).stream()).findFirst().orElse(otherwise.colour()),
        curve.flatMap(this::lineType).orElse(otherwise.lineType()),
        curve
            .map(IfcCurveStyle::getCurveWidth)
            .filter(RealValue.class::isInstance)
            .map(width -> ((RealValue) width).getValue() * units.length() * 1e5)
            .flatMap(
                width ->
                    WEIGHTS.stream()
                        .min(Comparator.comparingDouble(weight -> Math.abs(weight - width))))
            .orElse(otherwise.weight()));
  }

  /** The name of a text's style. */
  String textStyle(List<EObject> styles) {
    Optional<IfcTextStyle> style = only(styles, IfcTextStyle.class).findFirst();
    Optional<String> font =
        fontModel(styles).flatMap(model -> model.getFontFamily().stream().findFirst());
    String name =
        name(style.map(IfcTextStyle::getName).or(() -> font).orElse(null), Drawing.DEFAULT_STYLE);
    font.ifPresent(family -> drawing.fonts().put(name, family));
    drawing.fonts().putIfAbsent(name, "txt");
    return name;
  }

  static Optional<Double> textHeight(List<EObject> styles) {
    return fontModel(styles)
        .map(IfcTextStyleFontModel::getFontSize)
        .filter(RealValue.class::isInstance)
        .map(size -> ((RealValue) size).getValue())
        .filter(size -> size > 0);
  }

  static String pattern(List<EObject> styles) {
    return name(
        only(styles, IfcFillAreaStyle.class)
            .findFirst()
            .map(IfcFillAreaStyle::getName)
            .orElse(null),
        "PATTERN");
  }

  static boolean hasTiles(List<EObject> styles) {
    return fills(styles)
        .anyMatch(fill -> !(fill instanceof IfcColour || fill instanceof IfcFillAreaStyleHatching));
  }

  List<Shape.Strokes> strokes(List<EObject> styles) {
    return fills(styles)
        .filter(IfcFillAreaStyleHatching.class::isInstance)
        .map(IfcFillAreaStyleHatching.class::cast)
        .map(
            lines ->
                new Shape.Strokes(
                    required(lines.getHatchLineAngle(), lines, "HatchLineAngle") * units.angle(),
                    lines.getPatternStart() == null
                        ? Vector.ZERO
                        : shapes.point(lines.getPatternStart(), lines),
                    lines.getStartOfNextHatchLine() instanceof IfcVector step
                        ? CurveReader.direction(step.getOrientation(), Vector.Y)
                            .times(required(step.getMagnitude(), step, "Magnitude"))
                        : Vector.Y.times(
                            required(
                                lines.getStartOfNextHatchLine() instanceof RealValue gap
                                    ? gap.getValue()
                                    : null,
                                lines,
                                "distance between its lines")),
                    lines.getHatchLineAppearance() == null
                        ? List.of()
                        : dashes(lines.getHatchLineAppearance().getCurveFont())))
        .toList();
  }

  private Optional<String> lineType(IfcCurveStyle style) {
    List<Double> dashes = dashes(style.getCurveFont());
    String stated =
        style.getCurveFont() instanceof IfcEntity font
                && font.value("Name").orElse(null) instanceof StepValue.Text text
            ? text.value()
            : null;
    if (style.getCurveFont() == null || "by layer".equalsIgnoreCase(stated)) {
      return Optional.empty();
    }
    if (dashes.isEmpty()) {
      return Optional.of(Pen.CONTINUOUS);
    }
    String name = name(stated, "Dashes " + ((IfcEntity) style.getCurveFont()).id());
    drawing.lineTypes().putIfAbsent(name, dashes);
    return Optional.of(name);
  }

  private List<Double> dashes(EObject font) {
    if (font instanceof IfcCurveStyleFont own) {
      return own.getPatternList().stream()
          .flatMap(
              pattern ->
                  Stream.of(
                      Objects.requireNonNullElse(pattern.getVisibleSegmentLength(), 0.0),
                      -Objects.requireNonNullElse(pattern.getInvisibleSegmentLength(), 0.0)))
          .filter(dash -> dash >= 0 || -dash * units.length() > 2 * StyleWriter.DOT)
          .toList();
    }
    String name =
        font instanceof IfcPreDefinedItem item
            ? String.valueOf(item.getName()).toLowerCase(Locale.ROOT)
            : "";
    return DRAUGHTING.getOrDefault(name, List.of()).stream()
        .map(dash -> dash * 1e-3 / units.length())
        .toList();
  }

  private static Optional<Colour> colour(EObject colour) {
    if (colour instanceof IfcPreDefinedItem item && !"by layer".equalsIgnoreCase(item.getName())) {
      int index = COLOUR_NAMES.indexOf(String.valueOf(item.getName()).toLowerCase(Locale.ROOT));
      return Optional.of(index < 0 ? Colour.INK : Colour.indexed(index + 1));
    }
    if (!(colour instanceof IfcColourRgb given) || Pen.BY_LAYER.equals(given.getName())) {
      return Optional.empty();
    }
    int rgb =
        Stream.of(given.getRed(), given.getGreen(), given.getBlue())
            .mapToInt(
                share ->
                    (int)
                        Math.round(
                            255 * Math.max(0, Math.min(1, Objects.requireNonNullElse(share, 0.0)))))
            .reduce(0, (high, low) -> high << 8 | low);
    return Optional.ofNullable(given.getName())
        .filter(name -> name.matches(StyleWriter.INDEXED + "\\d{1,3}"))
        .map(name -> Colour.indexed(Integer.parseInt(name.substring(StyleWriter.INDEXED.length()))))
        .filter(indexed -> indexed.rgb() == rgb)
        // True black would not be seen on a CAD program's dark screen.
        .or(() -> Optional.of(rgb == 0 ? Colour.INK : Colour.of(rgb)));
  }

  private static Optional<IfcTextStyleFontModel> fontModel(List<EObject> styles) {
    return only(styles, IfcTextStyle.class)
        .map(IfcTextStyle::getTextFontStyle)
        .filter(IfcTextStyleFontModel.class::isInstance)
        .map(IfcTextStyleFontModel.class::cast)
        .findFirst();
  }

  private static Stream<EObject> fills(List<EObject> styles) {
    return only(styles, IfcFillAreaStyle.class).flatMap(style -> style.getFillStyles().stream());
  }

  private static List<EObject> unwrapped(List<? extends EObject> styles) {
    return styles.stream()
        .<EObject>flatMap(
            style ->
                style instanceof IfcPresentationStyleAssignment group
                    ? group.getStyles().stream()
                    : Stream.of(style))
        .toList();
  }

  private static <T> Stream<T> only(List<EObject> styles, Class<T> type) {
    return styles.stream().filter(type::isInstance).map(type::cast);
  }
}
