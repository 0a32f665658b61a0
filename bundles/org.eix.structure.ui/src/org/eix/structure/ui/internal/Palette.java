package org.eix.structure.ui.internal;

/** The colours of plans and sketches, as 0xRRGGBB. */
final class Palette {
  static final int INK = 0x44505E;
  static final int STEEL = 0xB8C7D8;
  static final int FAINT = 0xE6EAEF;
  static final int LABEL = 0x8591A0;
  static final int ACCENT = 0x2C7BB6;
  static final int SELECTED = 0xF08A24;

  private Palette() {}
}
