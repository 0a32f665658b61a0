/** The built-in materials, glazings, constructions and usage profiles. */
package org.eix.energy.internal.catalogue;
