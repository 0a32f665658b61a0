package org.eix.energy.internal.enrich;

import java.util.List;
import org.eix.common.internal.Spelling;
import org.eix.energy.FindingKind;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Work;
import org.eix.energy.internal.settings.Named;
import org.eix.energy.internal.settings.SettingsContent;
import org.eix.energy.model.Building;
import org.eix.energy.model.Element;

/**
 * Runs last. Reports the faults that reading met in the file, and the settings that nothing used.
 */
public final class InputAuditor implements Step {
  @Override
  public void apply(Work work) {
    work.ifc()
        .problems()
        .forEach(
            problem ->
                work.report(
                    FindingKind.FILE_DAMAGED, "Line " + problem.line() + ": " + problem.message()));
    work.units().problems().forEach(problem -> work.report(FindingKind.UNIT_ASSUMED, problem));
    if (!work.units().declared().containsKey("LENGTHUNIT")) {
      work.report(
          FindingKind.UNIT_ASSUMED, "The project declares no unit of length; metres were assumed");
    }
    Building building = work.building();
    SettingsContent settings = work.settings();
    List<String> spaces =
        building.getSpaces().stream().flatMap(space -> Buildings.names(space).stream()).toList();
    audit(work, settings.materials(), "material", names(building.getMaterials()));
    audit(
        work,
        settings.constructions(),
        "construction or element",
        names(building.getConstructions()));
    audit(work, settings.windows(), "window", names(building.getGlazings()));
    audit(work, settings.profiles(), "profile in use", names(building.getUsages()));
    audit(work, settings.usages(), "space", spaces);
    audit(work, settings.zones(), "space", spaces);
    audit(work, settings.excluded(), "space", spaces);
  }

  private static List<String> names(List<? extends Element> elements) {
    return elements.stream().map(Element::getName).toList();
  }

  private static void audit(
      Work work, List<? extends Named> entries, String what, List<String> known) {
    entries.stream()
        .filter(entry -> !work.isUsed(entry) && known.stream().noneMatch(entry::matches))
        .forEach(
            entry ->
                work.report(
                    FindingKind.SETTING_UNUSED,
                    work.settings().file().getFileName()
                        + ":"
                        + entry.line()
                        + ": there is no "
                        + what
                        + " '"
                        + entry.name()
                        + "'"
                        + Spelling.hint(entry.name(), known)));
  }
}
