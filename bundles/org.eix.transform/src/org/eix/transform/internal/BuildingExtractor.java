package org.eix.transform.internal;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eix.energy.BuildingReader;
import org.eix.energy.FindingKind;
import org.eix.energy.Settings;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Building;
import org.eix.energy.model.Finding;
import org.eix.energy.model.Kind;
import org.eix.energy.model.Part;
import org.eix.energy.model.Space;
import org.eix.energy.model.Surface;
import org.eix.energy.provisional.Buildings;
import org.eix.ifc.IfcModel;
import org.eix.modelica.compiler.provisional.extract.IfcExtract;
import org.eix.modelica.compiler.provisional.extract.IfcExtractor;

/** Reads a building as a conversion does, and makes a sheet for each room and each element. */
public final class BuildingExtractor implements IfcExtractor {
  /** Findings about what a model cannot ask for. */
  private static final Set<FindingKind> UNRELATED =
      Sets.immutableEnumSet(
          FindingKind.USAGE_DEFAULT,
          FindingKind.USAGE_MATCHED,
          FindingKind.USAGE_DOUBTED,
          FindingKind.USAGE_MIXED,
          FindingKind.USAGE_STATED,
          FindingKind.OCCUPANCY_DEFAULT,
          FindingKind.BUILDING_USE,
          FindingKind.BRIDGE_DEFAULT,
          FindingKind.BRIDGE_COMPUTED,
          FindingKind.SITE_DEFAULT,
          FindingKind.SHADING_SKIPPED,
          FindingKind.SHADOW_ASSUMED,
          FindingKind.BLIND_ASSUMED,
          FindingKind.SURFACE_DEFAULT);

  @Override
  public IfcExtract extract(Path ifc, Optional<Path> settings) {
    Settings chosen = settings.map(Settings::read).orElseGet(Settings::none);
    Building building = BuildingReader.read(IfcModel.read(ifc), chosen, chosen.boundaries());
    Map<Boundary, Surface> surfaces = Buildings.surfaces(building);
    ListMultimap<String, Finding> findings =
        Multimaps.index(
            Iterables.filter(
                building.getFindings(), finding -> !UNRELATED.contains(FindingKind.of(finding))),
            finding -> Strings.nullToEmpty(finding.getGlobalId()));
    List<String> general = generalWarning(findings.get(""));
    var sheets = new LinkedHashMap<IfcExtract.Subject, IfcExtract.Sheet>();
    for (Space space : Buildings.spaces(building)) {
      sheets.put(
          new IfcExtract.Subject(space.getGlobalId(), ""),
          new IfcExtract.Sheet(
              warnings(findings.get(space.getGlobalId()), general), answers(space)));
    }
    Multimaps.asMap(faces(building, surfaces.keySet()))
        .forEach(
            (subject, faces) ->
                sheets.put(
                    subject,
                    new IfcExtract.Sheet(
                        warnings(findings.get(subject.globalId()), general),
                        new ElementAnswers(faces, surfaces, building.getSite()).all())));
    return new IfcExtract(sheets);
  }

  /** Those of each element, in all rooms and in each one. */
  private static ListMultimap<IfcExtract.Subject, Boundary> faces(
      Building building, Set<Boundary> simulated) {
    ListMultimap<IfcExtract.Subject, Boundary> faces =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    Buildings.spaces(building).stream()
        .flatMap(space -> space.getBoundaries().stream())
        .filter(face -> face.getKind() != Kind.VIRTUAL && simulated.contains(face))
        .forEach(
            face ->
                elements(face)
                    .forEach(
                        id -> {
                          faces.put(new IfcExtract.Subject(id, ""), face);
                          faces.put(
                              new IfcExtract.Subject(id, face.getSpace().getGlobalId()), face);
                        }));
    return faces;
  }

  /** The element behind a face, and the whole that it is a part of, such as a roof. */
  private static Stream<String> elements(Boundary face) {
    return Stream.iterate(face.getPart(), Objects::nonNull, Part::getWhole)
        .map(Part::getGlobalId)
        .filter(Objects::nonNull)
        .distinct();
  }

  private static Map<String, IfcExtract.Answer> answers(Space space) {
    return ImmutableMap.of(
        "area", new IfcExtract.Known(List.of(space.getFloorArea().getAmount()), List.of()),
        "volume", new IfcExtract.Known(List.of(space.getVolume().getAmount()), List.of()));
  }

  private static List<String> warnings(List<Finding> own, List<String> general) {
    return Stream.concat(own.stream().map(Finding::getMessage).distinct(), general.stream())
        .toList();
  }

  /** One line with the titles of the findings that doubt the whole building, if there are any. */
  private static List<String> generalWarning(List<Finding> findings) {
    List<String> titles =
        findings.stream()
            .map(FindingKind::of)
            .filter(kind -> kind.severity() != FindingKind.Severity.INFO)
            .map(FindingKind::title)
            .distinct()
            .toList();
    return titles.isEmpty()
        ? List.of()
        : List.of("'eix convert' says more about its building: " + String.join("; ", titles));
  }
}
