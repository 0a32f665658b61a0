package org.eix.express.internal;

import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;

/** The language's bindings. */
public class ExpressRuntimeModule extends AbstractExpressRuntimeModule {
  /** Nothing is serialised, but Xtext's default would need generated code to be bound at all. */
  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return Serializer.class;
  }
}
