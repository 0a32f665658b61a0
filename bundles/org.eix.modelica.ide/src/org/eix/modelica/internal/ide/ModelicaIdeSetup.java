package org.eix.modelica.internal.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.eix.modelica.internal.ModelicaRuntimeModule;
import org.eix.modelica.internal.ModelicaStandaloneSetup;

/** The language with its editing services. */
public class ModelicaIdeSetup extends ModelicaStandaloneSetup {
  @Override
  public Injector createInjector() {
    return Guice.createInjector(
        Modules2.mixin(new ModelicaRuntimeModule(), new ModelicaIdeModule()));
  }
}
