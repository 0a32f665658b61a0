package org.eix.express;

import java.util.List;

/** The type of an attribute, or what a TYPE declaration stands for. */
public sealed interface Type {
  /** A type that EXPRESS itself defines. */
  enum Simple implements Type {
    REAL,
    NUMBER,
    INTEGER,
    BOOLEAN,
    LOGICAL,
    STRING,
    BINARY
  }

  /** The four kinds of aggregate. */
  enum Collection {
    LIST,
    SET,
    BAG,
    ARRAY
  }

  /** An entity or a declared type. */
  record Named(String name) implements Type {}

  /** An aggregate. A bound that is not a literal is given as 0 or {@link #UNBOUNDED}. */
  record Aggregate(Collection kind, int lower, int upper, Type element) implements Type {
    public static final int UNBOUNDED = -1;
  }

  /** One of some literals. */
  record Enumeration(List<String> literals) implements Type {
    public Enumeration {
      literals = List.copyOf(literals);
    }
  }

  /** A value of one of some named types. */
  record Select(List<String> members) implements Type {
    public Select {
      members = List.copyOf(members);
    }
  }

  /** The type with all aggregates taken off. */
  default Type innermost() {
    return this instanceof Aggregate aggregate ? aggregate.element().innermost() : this;
  }
}
