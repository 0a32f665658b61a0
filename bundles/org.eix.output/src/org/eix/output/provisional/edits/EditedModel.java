package org.eix.output.provisional.edits;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eix.common.InputException;
import org.eix.common.provisional.DeepStack;
import org.eix.common.provisional.Groups;
import org.eix.common.provisional.Json;
import org.eix.common.provisional.Words;
import org.eix.energy.FindingKind;
import org.eix.energy.model.Building;
import org.eix.energy.model.Finding;
import org.eix.energy.model.Zone;
import org.eix.energy.provisional.Findings;
import org.eix.energy.provisional.shell.ShellChecks;
import org.eix.modelica.LibraryPath;
import org.eix.modelica.compiler.provisional.SourceModel;
import org.eix.modelica.provisional.names.UnsavedFolder;
import org.eix.modelica.provisional.parse.Sources;
import org.eix.output.provisional.Edit;
import org.eix.output.provisional.FolderContent;
import org.eix.output.provisional.StoredOutput;
import org.eix.rules.provisional.trace.Trace;

/**
 * A building as its Modelica has it, which is what a report must describe.
 *
 * @param building a copy if there are edits, with findings about them
 * @param components the name in the model of each zone whose year can be summed up
 */
public record EditedModel(Building building, Map<Zone, String> components, List<Edit> edits) {
  private static final Set<FindingKind> FINDINGS =
      Set.of(FindingKind.MODEL_EDITED, FindingKind.EDIT_IDLE, FindingKind.EDIT_UNREAD);

  /** Takes the building that was converted into a folder, with the names of its zones. */
  public static EditedModel of(
      Path folder,
      FolderContent content,
      Building building,
      Map<Zone, String> components,
      LibraryPath libraries) {
    if (content.edits().isEmpty()
        && building.getFindings().stream().noneMatch(EditedModel::isOurs)) {
      return new EditedModel(building, components, List.of());
    }
    Trace trace =
        StoredOutput.trace(folder)
            .orElseThrow(() -> Json.damaged(folder.resolve(StoredOutput.TRACE), null));
    return DeepStack.call(
        () -> of(building, trace, content, () -> new UnsavedFolder(content.present(), libraries)));
  }

  static EditedModel of(
      Building generated, Trace trace, FolderContent content, Supplier<UnsavedFolder> texts) {
    List<Edit> edits = content.edits();
    Map<Zone, String> components = trace.components(generated);
    if (edits.isEmpty() && generated.getFindings().stream().noneMatch(EditedModel::isOurs)) {
      return new EditedModel(generated, components, edits);
    }
    var copy = BuildingCopy.of(generated, trace);
    Optional<String> fault = Optional.empty();
    var idle = new LinkedHashMap<Edit, String>();
    if (!edits.isEmpty()) {
      UnsavedFolder folder = texts.get();
      try {
        requireParsed(edits, folder);
        idle.putAll(HiddenValues.overruled(edits, folder, trace));
        idle(edits, folder, trace.model())
            .forEach(edit -> idle.put(edit, "nothing in the model uses " + edit.owner()));
        BuildingOverlay.apply(copy, trace, new SourceModel(folder.program(), trace.model()));
      } catch (InputException e) {
        copy = BuildingCopy.of(generated, trace);
        fault = Optional.of(e.getMessage().replace(Sources.BUILT_IN, ""));
      }
    }
    Building building = copy.building();
    building.getFindings().removeIf(EditedModel::isOurs);
    ShellChecks.check(building);
    var findings = new Findings(building);
    Groups.of(edits, Edit::file)
        .forEach(
            (file, own) ->
                findings.add(
                    FindingKind.MODEL_EDITED, file + " has " + Words.count(own.size(), "edit")));
    fault.ifPresent(message -> findings.add(FindingKind.EDIT_UNREAD, message));
    idle.forEach(
        (edit, reason) -> findings.add(FindingKind.EDIT_IDLE, edit.place() + ": " + reason));
    return new EditedModel(building, copy.components(), edits);
  }

  /** Those in classes that a model does not use. A package of parameters has none. */
  static List<Edit> idle(List<Edit> edits, UnsavedFolder folder, String model) {
    if (edits.isEmpty() || !model.contains(".")) {
      return List.of();
    }
    Set<String> used = folder.usedBy(model);
    return edits.stream()
        .filter(edit -> !edit.owner().isEmpty() && !used.contains(edit.owner()))
        .toList();
  }

  private static void requireParsed(List<Edit> edits, UnsavedFolder folder) {
    edits.stream()
        .filter(edit -> !edit.owner().isEmpty())
        .flatMap(edit -> folder.syntaxError(edit.file()).stream())
        .findFirst()
        .ifPresent(
            error -> {
              throw new InputException(error.toString());
            });
  }

  private static boolean isOurs(Finding finding) {
    return FINDINGS.contains(FindingKind.of(finding));
  }
}
