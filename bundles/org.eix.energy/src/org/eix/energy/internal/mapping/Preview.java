package org.eix.energy.internal.mapping;

import java.nio.file.Path;
import java.util.List;
import org.eix.common.StepMonitor;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Steps;
import org.eix.energy.internal.Work;
import org.eix.energy.internal.extract.WindowShader;
import org.eix.energy.internal.settings.SettingsContent;
import org.eix.energy.internal.settings.SettingsParser;
import org.eix.energy.model.Building;
import org.eix.ifc.IfcModel;

/**
 * Shows quickly what settings make of a building. It extracts again only when the settings change
 * what extraction sees, and it shades no windows. It is for one thread at a time.
 */
public final class Preview {
  private static final List<Step> ENRICHMENT =
      Steps.ENRICHMENT.stream().filter(step -> !(step instanceof WindowShader)).toList();

  private final IfcModel ifc;
  private Work extracted;

  /** A building with the settings that made it. */
  public record Result(Building building, SettingsContent settings) {}

  public Preview(IfcModel ifc) {
    this.ifc = ifc;
  }

  /**
   * Takes the text that a settings file has, or is about to get.
   *
   * @throws InputException as a conversion would
   */
  public Result apply(Path file, String text, StepMonitor monitor) {
    SettingsContent settings = SettingsParser.parse(file, text);
    if (extracted == null || !extractsAlike(extracted.settings(), settings)) {
      var work = new Work(ifc, settings, settings.boundaries(), monitor);
      work.run(Steps.EXTRACTION);
      extracted = work;
    }
    Work work = extracted.copy(settings, monitor);
    work.run(ENRICHMENT);
    return new Result(work.building(), settings);
  }

  private static boolean extractsAlike(SettingsContent a, SettingsContent b) {
    return a.site().equals(b.site())
        && a.keywords().equals(b.keywords())
        && a.boundaries() == b.boundaries();
  }
}
