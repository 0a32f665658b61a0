package org.eix.energy.internal;

import java.util.List;
import java.util.stream.Stream;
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

/** The way from IFC to a complete EIX model. */
public final class Steps {
  /** Of the settings, these see only the site and the keywords. */
  public static final List<Step> EXTRACTION =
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

  public static final List<Step> ENRICHMENT =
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

  public static final List<Step> ALL =
      Stream.concat(EXTRACTION.stream(), ENRICHMENT.stream()).toList();

  private Steps() {}
}
