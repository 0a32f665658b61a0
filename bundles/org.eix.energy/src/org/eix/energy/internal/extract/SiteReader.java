package org.eix.energy.internal.extract;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Names;
import org.eix.energy.internal.Quantity;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Building;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Site;
import org.eix.energy.model.Value;
import org.eix.ifc.IfcModel;
import org.eix.ifc.model.IfcGeometricRepresentationContext;
import org.eix.ifc.model.IfcMapConversion;
import org.eix.ifc.model.IfcSite;

/** Leaves the building's name and its site with position and north. */
public final class SiteReader implements Step {
  private static final double FULL_CIRCLE = 360;

  @Override
  public void apply(Work work) {
    Building building = work.building();
    String fileName = work.ifc().file().getFileName().toString();
    building.setFileName(Names.clean(fileName));
    building.setName(
        Names.clean(fileName.replaceFirst("(?i)(\\.ifc|\\.ifcxml|\\.xml|\\.ifczip|\\.zip)+$", "")));
    building.setSchema(Names.clean(work.ifc().header().schema()));
    building.setExporter(Names.clean(work.ifc().exporter()));

    Site site = work.init(EixFactory.eINSTANCE.createSite(), "site", "Site");
    building.setSite(site);
    List<IfcSite> sites = work.ifc().all(IfcSite.class);
    sites.stream()
        .filter(s -> !s.getRefLatitude().isEmpty())
        .findFirst()
        .or(() -> sites.stream().findFirst())
        .ifPresent(s -> locate(work, s, site));
    north(work.ifc()).ifPresent(site::setNorth);
    work.settings()
        .site()
        .forEach((quantity, value) -> quantity.set(site, Values.of(value, Origin.SETTINGS, "")));
    complete(work, site);
  }

  private static void locate(Work work, IfcSite source, Site site) {
    Work.addSource(site, source);
    site.setGlobalId(Names.clean(source.getGlobalId()));
    double latitude = degrees(source.getRefLatitude());
    double longitude = degrees(source.getRefLongitude());
    // Exporters write zeros when the project has no position.
    if (latitude != 0 || longitude != 0) {
      Quantity.LATITUDE.offer(work, site, Values.of(latitude, Origin.FILE, "IfcSite.RefLatitude"));
      Quantity.LONGITUDE.offer(
          work, site, Values.of(longitude, Origin.FILE, "IfcSite.RefLongitude"));
    }
    if (source.getRefElevation() != null) {
      Quantity.ELEVATION.offer(
          work,
          site,
          Values.of(
              source.getRefElevation() * work.units().length(),
              Origin.FILE,
              "IfcSite.RefElevation"));
    }
  }

  /** Degrees, minutes, seconds and millionths. Some exporters put the sign on the first only. */
  private static double degrees(List<Long> parts) {
    double[] perDegree = {1, 60, 3600, 3600e6};
    double size =
        IntStream.range(0, Math.min(parts.size(), perDegree.length))
            .mapToDouble(i -> Math.abs(parts.get(i)) / perDegree[i])
            .sum();
    return parts.stream().anyMatch(part -> part < 0) ? -size : size;
  }

  /** By the standard, a map conversion rules over TrueNorth; an unrotated one says nothing. */
  private static Optional<Value> north(IfcModel ifc) {
    Stream<Value> byMap =
        ifc.all(IfcMapConversion.class).stream()
            .filter(map -> map.getXAxisAbscissa() != null && map.getXAxisOrdinate() != null)
            .map(map -> angle(map.getXAxisOrdinate(), map.getXAxisAbscissa(), "IfcMapConversion"));
    Stream<Value> byContext =
        ifc.all(IfcGeometricRepresentationContext.class).stream()
            .sorted(
                Comparator.comparing(
                    context -> !"Model".equalsIgnoreCase(context.getContextType())))
            .map(IfcGeometricRepresentationContext::getTrueNorth)
            .filter(direction -> direction != null && direction.getDirectionRatios().size() >= 2)
            .limit(1)
            .map(
                direction ->
                    angle(
                        direction.getDirectionRatios().get(0),
                        direction.getDirectionRatios().get(1),
                        "TrueNorth"));
    return Stream.concat(byMap, byContext)
        .min(Comparator.comparing(north -> north.getAmount() == 0));
  }

  private static Value angle(double x, double y, String source) {
    return Values.of(Numbers.round(Math.toDegrees(Math.atan2(-x, y)), 6), Origin.FILE, source);
  }

  private static void complete(Work work, Site site) {
    for (Quantity quantity :
        List.of(Quantity.NORTH, Quantity.LATITUDE, Quantity.LONGITUDE, Quantity.ELEVATION)) {
      if (quantity.fill(site)) {
        work.report(
            FindingKind.SITE_DEFAULT, site, 0, "Assumed for the site: " + quantity.describe(site));
      }
    }
    if (site.getTimeZone() == null) {
      site.setTimeZone(
          Values.of(
              Math.round(24 * site.getLongitude().getAmount() / FULL_CIRCLE),
              Origin.DEFAULT,
              "from the longitude"));
    }
  }
}
