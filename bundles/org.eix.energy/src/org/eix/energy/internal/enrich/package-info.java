/**
 * The steps that complete the model for simulation. Each value is taken from the settings, else the
 * file, else the catalogue, else a default.
 */
package org.eix.energy.internal.enrich;
