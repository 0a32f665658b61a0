/**
 * From an IFC model and the user's settings to a complete EIX model, which is in {@code
 * org.eix.energy.model}.
 */
package org.eix.energy;
