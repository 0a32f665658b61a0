package org.eix.modelica.internal.ide;

/** The bindings of the editing services. */
public class ModelicaIdeModule extends AbstractModelicaIdeModule {}
