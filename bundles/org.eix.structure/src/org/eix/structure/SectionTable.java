package org.eix.structure;

import com.google.common.html.HtmlEscapers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.Csv;
import org.eix.common.Numbers;
import org.eix.common.Resources;
import org.eix.geometry.Box;

/** The sections of some members, as CSV or as a page with sketches. */
public final class SectionTable {
  /** A property of a section, in the unit that steel tables use. */
  public enum Column {
    AREA("Area", "cm2", section -> section.area() * 1e4),
    PERIMETER("Perimeter", "mm", section -> section.perimeter() * 1e3),
    WIDTH("Width", "mm", section -> section.box().diagonal().x() * 1e3),
    HEIGHT("Height", "mm", section -> section.box().diagonal().y() * 1e3),
    CENTROID_X(
        "Centroid from left",
        "mm",
        section -> (section.centroid().x() - section.box().low().x()) * 1e3),
    CENTROID_Y(
        "Centroid from bottom",
        "mm",
        section -> (section.centroid().y() - section.box().low().y()) * 1e3),
    IXX("Ixx", "cm4", section -> section.ixx() * 1e8),
    IYY("Iyy", "cm4", section -> section.iyy() * 1e8),
    IXY("Ixy", "cm4", section -> section.principalAngle() == 0 ? 0 : section.ixy() * 1e8),
    ANGLE("Principal angle", "degrees", section -> Math.toDegrees(section.principalAngle()));

    private final String label;
    private final String unit;
    private final ToDoubleFunction<Section> value;

    Column(String label, String unit, ToDoubleFunction<Section> value) {
      this.label = label;
      this.unit = unit;
      this.value = value;
    }

    public String label() {
      return label;
    }

    public String unit() {
      return unit;
    }

    public String of(Section section) {
      return Numbers.significant(value.applyAsDouble(section), 5);
    }
  }

  private final List<Member> members;

  public SectionTable(List<Member> members) {
    this.members = List.copyOf(members);
  }

  /** One line for each member. */
  public String csv() {
    var text =
        new StringBuilder("GlobalId,Type,Name,Profile type,Profile name,Length [m],")
            .append(String.join(",", headings()))
            .append('\n');
    for (Member member : members) {
      Element element = member.element();
      Stream.of(
              element.globalId(),
              element.type(),
              element.name(),
              member.profileType(),
              member.profileName())
          .forEach(cell -> text.append(Csv.text(cell)).append(','));
      text.append(Numbers.fixed(member.length(), 3))
          .append(',')
          .append(String.join(",", values(member)))
          .append('\n');
    }
    return text.toString();
  }

  /** One row for each different section, with a sketch and the number of its members. */
  public String html() {
    var same = new LinkedHashMap<List<String>, List<Member>>();
    for (Member member : members) {
      List<String> cells =
          Stream.concat(
                  Stream.of(member.profileType(), member.profileName()), values(member).stream())
              .toList();
      same.computeIfAbsent(cells, key -> new ArrayList<>()).add(member);
    }
    var rows =
        new StringBuilder(
                "<tr><th>Sketch</th><th>Members</th><th>Profile type</th><th>Profile name</th>")
            .append(cells("th", headings()))
            .append("</tr>\n");
    same.forEach(
        (cells, group) ->
            rows.append("<tr><td>")
                .append(sketch(group.get(0).section()))
                .append("</td><td>")
                .append(group.size())
                .append("</td>")
                .append(cells("td", cells))
                .append("</tr>\n"));
    return Resources.text(SectionTable.class, "sections.html").replace("<!--rows-->", rows);
  }

  private static List<String> headings() {
    return Stream.of(Column.values())
        .map(column -> column.label() + " [" + column.unit() + "]")
        .toList();
  }

  private static List<String> values(Member member) {
    return Stream.of(Column.values()).map(column -> column.of(member.section())).toList();
  }

  private static String cells(String tag, List<String> texts) {
    return texts.stream()
        .map(text -> "<" + tag + ">" + HtmlEscapers.htmlEscaper().escape(text) + "</" + tag + ">")
        .collect(Collectors.joining());
  }

  private static String sketch(Section section) {
    Box box = section.box();
    double scale = 60 / Math.max(box.diagonal().x(), box.diagonal().y());
    String path =
        section.faces().stream()
            .flatMap(face -> face.rings().stream())
            .map(
                ring ->
                    ring.stream()
                        .map(point -> point.minus(box.centre()).times(scale))
                        .map(
                            point ->
                                Numbers.fixed(point.x(), 1) + "," + Numbers.fixed(-point.y(), 1))
                        .collect(Collectors.joining(" ", "M", "Z")))
            .collect(Collectors.joining());
    return "<svg viewBox=\"-32 -32 64 64\"><path d=\"" + path + "\"/></svg>";
  }
}
