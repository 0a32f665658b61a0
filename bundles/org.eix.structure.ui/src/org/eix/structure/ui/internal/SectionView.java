package org.eix.structure.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IMemento;
import org.eix.common.InputException;
import org.eix.common.Numbers;
import org.eix.geometry.Vector;
import org.eix.ifc.IfcModel;
import org.eix.ifc.UnusableEntityException;
import org.eix.ifc.model.IfcProduct;
import org.eix.structure.Member;
import org.eix.structure.MemberReader;
import org.eix.structure.Section;
import org.eix.structure.SectionTable;
import org.eix.workbench.BuildingSelection;
import org.eix.workbench.BuildingView;
import org.eix.workbench.OpenBuilding;
import org.eix.workbench.Worker;
import org.eix.workbench.widgets.Complaint;
import org.eix.workbench.widgets.Controls;
import org.eix.workbench.widgets.PlanCanvas;

/** The cross-section of the selected beam or column: a sketch, and its properties. */
public final class SectionView extends BuildingView {
  private static final String NO_MEMBER = "Select a beam or a column.";

  private final Worker reader =
      Worker.visible("Reading the section", fault -> clear(Complaint.of(fault).toString()));
  private Optional<Section> section = Optional.empty();
  private Label note;
  private PlanCanvas sketch;
  private Table values;

  @Override
  protected void create(Composite parent, IMemento saved) {
    note = Controls.note(parent, NO_BUILDING);
    var halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    sketch = new PlanCanvas(halves, this::paint);
    values = new Table(halves, SWT.FULL_SELECTION);
    new TableColumn(values, SWT.LEFT);
    new TableColumn(values, SWT.LEFT);
    halves.setWeights(1, 2);
  }

  @Override
  public void opened(OpenBuilding building) {
    selected(service().selection());
  }

  @Override
  public void closed() {
    clear(NO_BUILDING);
  }

  @Override
  public void selected(BuildingSelection selection) {
    service()
        .current()
        .ifPresent(
            building ->
                reader.replace(
                    monitor -> building.readIfc(ifc -> read(ifc, selection)),
                    member -> member.ifPresentOrElse(this::show, () -> clear(NO_MEMBER))));
  }

  @Override
  public void setFocus() {
    values.setFocus();
  }

  @Override
  protected void cancelWork() {
    reader.cancel();
  }

  private static Optional<Member> read(IfcModel ifc, BuildingSelection selection) {
    try {
      return selection.keys().stream()
          .flatMap(key -> ifc.byGlobalId(key).stream())
          .filter(IfcProduct.class::isInstance)
          .map(IfcProduct.class::cast)
          .filter(MemberReader::isMember)
          .findFirst()
          .map(product -> new MemberReader(ifc).read(product));
    } catch (UnusableEntityException e) {
      throw new InputException("It has no section: " + e.getMessage(), e);
    }
  }

  private void clear(String reason) {
    reader.cancel();
    section = Optional.empty();
    values.removeAll();
    sketch.control().redraw();
    Controls.say(note, reason);
  }

  private void show(Member member) {
    clear(
        Stream.concat(Stream.of(member.element().toString()), member.remarks().stream())
            .collect(Collectors.joining("; ")));
    section = Optional.of(member.section());
    sketch.fit(member.section().box().grown(member.section().box().diagonal().length() / 10));
    row("Profile", (member.profileName() + " " + member.profileType()).strip());
    row("Length", Numbers.brief(member.length()) + " m");
    for (SectionTable.Column column : SectionTable.Column.values()) {
      row(
          column.label(),
          column.of(member.section()) + " " + column.unit().replace('2', '²').replace('4', '⁴'));
    }
    Stream.of(values.getColumns()).forEach(TableColumn::pack);
  }

  private void row(String name, String value) {
    new TableItem(values, SWT.NONE).setText(new String[] {name, value});
  }

  private void paint(GC gc) {
    section.ifPresent(
        shown -> {
          List<List<Vector>> rings =
              shown.faces().stream().flatMap(face -> face.rings().stream()).toList();
          gc.setBackground(Controls.colour(Palette.STEEL));
          sketch.fill(gc, rings);
          gc.setForeground(Controls.colour(Palette.INK));
          rings.forEach(ring -> gc.drawPolygon(sketch.pixels(ring)));

          Point centroid = sketch.pixel(shown.centroid());
          Point size = sketch.control().getSize();
          gc.setForeground(Controls.colour(Palette.ACCENT));
          gc.setLineStyle(SWT.LINE_DASHDOT);
          gc.drawLine(0, centroid.y, size.x, centroid.y);
          gc.drawLine(centroid.x, 0, centroid.x, size.y);
          gc.drawString("x", size.x - gc.stringExtent("x ").x, centroid.y, true);
          gc.drawString(" y", centroid.x, 0, true);
        });
  }
}
