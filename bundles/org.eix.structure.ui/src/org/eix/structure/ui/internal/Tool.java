package org.eix.structure.ui.internal;

import org.eix.structure.FrameEditor;
import org.eix.structure.Profile;

/** What a click on the plan does. */
enum Tool {
  COLUMN(
      "Place columns",
      1,
      "Click where a column stands.",
      new FrameEditor.Stock(new Profile(Profile.Kind.I, 0.2, 0.2, 0.009, 0.015), "Steel")),
  BEAM(
      "Place beams",
      2,
      "Click both ends of a beam; Esc drops the first.",
      new FrameEditor.Stock(new Profile(Profile.Kind.I, 0.15, 0.3, 0.007, 0.011), "Steel")),
  SELECT("Select", 0, "Click a member; Delete removes it.", COLUMN.stock);

  private final String label;
  private final int points;
  private final String hint;
  private final FrameEditor.Stock stock;

  Tool(String label, int points, String hint, FrameEditor.Stock stock) {
    this.label = label;
    this.points = points;
    this.hint = hint;
    this.stock = stock;
  }

  String label() {
    return label;
  }

  /** How many make one member. */
  int points() {
    return points;
  }

  String hint() {
    return hint;
  }

  /** What its members are made of until the user chooses. */
  FrameEditor.Stock stock() {
    return stock;
  }
}
