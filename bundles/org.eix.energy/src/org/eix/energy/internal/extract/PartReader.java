package org.eix.energy.internal.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eix.energy.internal.Buildings;
import org.eix.energy.internal.Claims;
import org.eix.energy.internal.Names;
import org.eix.energy.internal.Quantity;
import org.eix.energy.internal.Step;
import org.eix.energy.internal.Values;
import org.eix.energy.internal.Work;
import org.eix.energy.model.Boundary;
import org.eix.energy.model.Element;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Part;
import org.eix.energy.model.Passage;
import org.eix.energy.model.Value;
import org.eix.ifc.Property;
import org.eix.ifc.model.IfcElement;
import org.eix.ifc.model.IfcRoot;

/**
 * Needs the parts. Leaves each with what the file says of it: layers, materials and window values.
 */
public final class PartReader implements Step {
  @Override
  public void apply(Work work) {
    var layers = new LayerReader(work);
    Map<Part, List<Boundary>> uses =
        Buildings.group(
            work.boundaries().stream().filter(b -> b.getPart() != null).toList(),
            Boundary::getPart);
    work.boundaries().stream()
        .filter(boundary -> !Buildings.isOpening(boundary))
        .forEach(
            boundary ->
                boundary.getPassages().stream()
                    .map(Passage::getPart)
                    .filter(part -> !part.equals(boundary.getPart()))
                    .forEach(
                        part ->
                            uses.computeIfAbsent(part, absent -> new ArrayList<>()).add(boundary)));
    uses.forEach(
        (part, boundaries) -> {
          IfcElement element = work.entity(part, IfcElement.class);
          List<Property> properties = work.claims().reader().of(element);
          part.setTypeName(
              Names.clean(
                  work.claims()
                      .reader()
                      .typeOf(element)
                      .map(IfcRoot::getName)
                      .orElse(element.getObjectType())));
          offer(
              work,
              part,
              Quantity.STATED_U_VALUE,
              work.claims().numbers(properties, Claims.Topic.U_VALUE));
          if (Buildings.isOpening(boundaries.get(0))) {
            readGlazing(work, part, properties);
          }
          layers.read(part, boundaries, properties);
        });
  }

  private static void readGlazing(Work work, Part part, List<Property> properties) {
    offer(
        work,
        part,
        Quantity.STATED_G_VALUE,
        work.claims().numbers(properties, Claims.Topic.G_VALUE));
    offer(work, part, Quantity.STATED_PANES, work.claims().numbers(properties, Claims.Topic.PANES));
    offer(
        work,
        part,
        Quantity.STATED_FRAME_FRACTION,
        complements(work.claims().numbers(properties, Claims.Topic.GLAZED_FRACTION)));
  }

  static void offer(Work work, Element element, Quantity quantity, List<Value> claims) {
    claims.forEach(claim -> quantity.offer(work, element, claim));
  }

  /** One minus each value. */
  static List<Value> complements(List<Value> shares) {
    return shares.stream()
        .map(share -> Values.of(1 - share.getAmount(), Origin.FILE, "1 - " + share.getNote()))
        .toList();
  }
}
