package org.eix.ifc;

import java.util.List;

/**
 * What a file says about itself. Texts that it leaves out are empty.
 *
 * @param schema the name in FILE_SCHEMA
 * @param description the entries of FILE_DESCRIPTION, which name the model view
 */
public record Header(
    String schema,
    List<String> description,
    String timeStamp,
    String preprocessor,
    String originatingSystem) {
  public Header {
    description = List.copyOf(description);
  }
}
