/**
 * The library EIXIfc, with which a hand-written model reads an IFC file when it starts.
 * Provisional.
 */
package org.eix.ibps.provisional;
