package org.eix.ibps.provisional;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.Resources;

/** Gives access to the files of EIXIfc. */
public final class IfcLibrary {
  public static final String NAME = "EIXIfc";

  private IfcLibrary() {}

  /** Their texts by relative path, such as "EIXIfc/package.mo". */
  public static Map<String, String> files() {
    return Stream.of("/package.mo", "/Resources/Include/eix_ifc.c")
        .map(NAME::concat)
        .collect(Collectors.toMap(path -> path, path -> Resources.text(IfcLibrary.class, path)));
  }
}
