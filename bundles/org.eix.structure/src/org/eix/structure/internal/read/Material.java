package org.eix.structure.internal.read;

/**
 * An isotropic, linear elastic material in SI units.
 *
 * @param modulus Young's modulus
 */
public record Material(String name, double modulus, double poisson, double density) {}
