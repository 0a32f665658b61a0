package org.eix.energy.internal;

import org.eix.common.Numbers;
import org.eix.energy.model.EixFactory;
import org.eix.energy.model.Layer;
import org.eix.energy.model.Material;
import org.eix.energy.model.Origin;
import org.eix.energy.model.Value;

/** Makes values with their origins. */
public final class Values {
  private Values() {}

  public static Value of(double amount, Origin origin, String note) {
    Value value = EixFactory.eINSTANCE.createValue();
    value.setAmount(amount);
    value.setOrigin(origin);
    value.setNote(Names.clean(note));
    return value;
  }

  public static Layer layer(Material material, Value thickness) {
    Layer layer = EixFactory.eINSTANCE.createLayer();
    layer.setMaterial(material);
    layer.setThickness(thickness);
    return layer;
  }

  /** For a message: "12.3 m²". */
  public static String area(double squareMetres) {
    return Numbers.fixed(squareMetres, squareMetres < 1 ? 2 : 1) + " m²";
  }
}
