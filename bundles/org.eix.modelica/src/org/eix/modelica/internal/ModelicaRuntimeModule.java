package org.eix.modelica.internal;

import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;

/** The language's bindings. */
public class ModelicaRuntimeModule extends AbstractModelicaRuntimeModule {
  /** Text comes from our printer, but Xtext's default would need generated code to be bound. */
  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return Serializer.class;
  }
}
