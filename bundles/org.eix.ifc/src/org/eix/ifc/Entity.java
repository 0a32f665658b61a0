package org.eix.ifc;

import java.util.List;
import java.util.Optional;
import org.eix.express.Attribute;

/** What every entity of a file offers, whether the typed API has a class for it or not. */
public interface Entity {
  /** The number after the number sign. */
  long id();

  /** The line on which its record starts. */
  int line();

  /** Whether its record is so loose that it was read otherwise than it is written. */
  boolean isRepaired();

  /** Its own type, which may be a subtype of its class's. */
  String typeName();

  /** The attributes of its record in the file's schema; none if the schema lacks the type. */
  List<Attribute> attributes();

  /**
   * An attribute's value as written, by a name in any case. Empty if there is no such attribute.
   */
  Optional<StepValue> value(String attribute);
}
