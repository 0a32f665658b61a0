package org.eix.energy;

import java.util.List;
import org.eix.common.InputException;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Work;
import org.eix.energy.internal.enrich.ConstructionChooser;
import org.eix.energy.internal.enrich.GlazingChooser;
import org.eix.energy.internal.enrich.InputAuditor;
import org.eix.energy.internal.enrich.MaterialCompleter;
import org.eix.energy.internal.enrich.SpaceExcluder;
import org.eix.energy.internal.enrich.SurfaceGrouper;
import org.eix.energy.internal.enrich.UsageChooser;
import org.eix.energy.internal.enrich.ZoneBuilder;
import org.eix.energy.internal.extract.BoundaryFitter;
import org.eix.energy.internal.extract.BoundaryLabeller;
import org.eix.energy.internal.extract.BoundaryPairer;
import org.eix.energy.internal.extract.BoundaryReader;
import org.eix.energy.internal.extract.ConditionDecider;
import org.eix.energy.internal.extract.GroundLocator;
import org.eix.energy.internal.extract.PartReader;
import org.eix.energy.internal.extract.PartStacker;
import org.eix.energy.internal.extract.PassageFinder;
import org.eix.energy.internal.extract.SiteReader;
import org.eix.energy.internal.extract.SpaceMeasurer;
import org.eix.energy.internal.extract.SpaceReader;
import org.eix.energy.internal.extract.SpaceSorter;
import org.eix.energy.internal.extract.WindowShader;
import org.eix.energy.model.Building;
import org.eix.ifc.IfcModel;

/** Makes the EIX model of an IFC model. */
public final class BuildingReader {
  private static final List<Step> EXTRACTION =
      List.of(
          new SiteReader(),
          new SpaceReader(),
          new SpaceSorter(),
          new BoundaryReader(),
          new BoundaryFitter(),
          new SpaceMeasurer(),
          new BoundaryPairer(),
          new PassageFinder(),
          new GroundLocator(),
          new ConditionDecider(),
          new BoundaryLabeller(),
          new PartReader(),
          new PartStacker());

  private static final List<Step> ENRICHMENT =
      List.of(
          new SpaceExcluder(),
          new ConstructionChooser(),
          new MaterialCompleter(),
          new GlazingChooser(),
          new UsageChooser(),
          new ZoneBuilder(),
          new SurfaceGrouper(),
          new WindowShader(),
          new InputAuditor());

  private BuildingReader() {}

  /**
   * Runs all steps. Each default, repair and omission is among the building's findings.
   *
   * @throws InputException if no space can be converted, or the settings do not fit the building
   */
  public static Building read(IfcModel ifc, Settings settings, BoundarySource source) {
    var work = new Work(ifc, settings.content(), source);
    EXTRACTION.forEach(work::run);
    ENRICHMENT.forEach(work::run);
    return work.building();
  }
}
