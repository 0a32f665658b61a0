package org.eix.drawing.ui.internal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IMemento;
import org.eix.drawing.Picture;
import org.eix.geometry.Vector;
import org.eix.workbench.BuildingSelection;
import org.eix.workbench.BuildingView;
import org.eix.workbench.OpenBuilding;
import org.eix.workbench.Worker;
import org.eix.workbench.widgets.Choice;
import org.eix.workbench.widgets.Complaint;
import org.eix.workbench.widgets.Controls;
import org.eix.workbench.widgets.PlanCanvas;

/** The annotations of the open building from above, layer by layer. */
public final class DrawingView extends BuildingView implements PlanCanvas.Client {
  static final String ID = "org.eix.drawing.ui.drawing";

  private static final int MAX_NOTES = 20;

  private final Worker reader =
      Worker.visible("Reading the drawing", fault -> clear(Complaint.of(fault).toString()));
  private final Set<String> shownLayers = new HashSet<>();
  private Choice<Picture> sheet;
  private Table layers;
  private Label note;
  private PlanCanvas canvas;

  private record Reading(List<Picture> pictures, Set<String> notes) {}

  @Override
  protected void create(Composite parent, IMemento saved) {
    note = Controls.note(parent, NO_BUILDING);
    var halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    var side = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(side);
    sheet = new Choice<>(side, "The model or a sheet", Picture::name, this::showSheet);
    layers = new Table(side, SWT.CHECK);
    layers.setToolTipText("The layers");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(layers);
    layers.addListener(SWT.Selection, event -> showLayers());
    canvas = new PlanCanvas(halves, this);
    halves.setWeights(1, 5);
    toolBar().add(Controls.action("Fit", "fit", this::fit));
  }

  @Override
  public void opened(OpenBuilding building) {
    clear("Reading " + building.ifcFile().getName() + "...");
    reader.replace(
        monitor -> {
          var notes = new LinkedHashSet<String>();
          return new Reading(building.readIfc(ifc -> Picture.of(ifc, notes::add)), notes);
        },
        this::show);
  }

  @Override
  public void closed() {
    clear(NO_BUILDING);
  }

  @Override
  public void selected(BuildingSelection selection) {
    canvas.control().redraw();
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }

  @Override
  public void paint(GC gc) {
    Set<String> selected = Set.copyOf(service().selection().keys());
    try (var painter = new MarkPainter(canvas, gc)) {
      sheet.value().stream()
          .flatMap(picture -> picture.marks().stream())
          .filter(mark -> shownLayers.contains(mark.layer()))
          .forEach(mark -> painter.paint(mark, selected.contains(mark.key())));
    }
  }

  @Override
  public void clicked(Vector at, boolean adds) {
    service()
        .select(
            service()
                .selection()
                .picking(
                    sheet
                        .value()
                        .flatMap(
                            picture -> picture.pick(at, canvas.reach(), shownLayers::contains)),
                    adds),
            null);
  }

  @Override
  protected void cancelWork() {
    reader.cancel();
  }

  private void clear(String reason) {
    reader.cancel();
    sheet.offer(List.of(), null);
    showSheet();
    Controls.say(note, reason);
  }

  private void show(Reading reading) {
    sheet.offer(reading.pictures(), null);
    showSheet();
    note.setToolTipText(
        reading.notes().stream().limit(MAX_NOTES).collect(Collectors.joining("\n")));
    Controls.say(note, remark(reading));
  }

  private static String remark(Reading reading) {
    if (!reading.pictures().stream().allMatch(Picture::isComplete)) {
      return "The drawing is too large to show whole.";
    }
    if (!reading.notes().isEmpty()) {
      return "Some things are assumed or left out. Point here to see which.";
    }
    return reading.pictures().stream().allMatch(picture -> picture.marks().isEmpty())
        ? "The file has no annotations."
        : "";
  }

  private void showSheet() {
    layers.removeAll();
    sheet
        .value()
        .ifPresent(
            picture ->
                picture
                    .layers()
                    .forEach(
                        (name, isOn) -> {
                          var item = new TableItem(layers, SWT.NONE);
                          item.setText(name);
                          item.setChecked(isOn);
                        }));
    showLayers();
    fit();
  }

  private void showLayers() {
    shownLayers.clear();
    Stream.of(layers.getItems())
        .filter(TableItem::getChecked)
        .map(TableItem::getText)
        .forEach(shownLayers::add);
    canvas.control().redraw();
  }

  private void fit() {
    sheet.value().map(Picture::box).ifPresent(canvas::fit);
  }
}
