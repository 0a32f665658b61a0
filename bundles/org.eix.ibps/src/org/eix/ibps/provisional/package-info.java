/**
 * The library EIXIfc, with which a hand-written model reads an IFC file when it starts.
 * Provisional: it may change with any release.
 */
package org.eix.ibps.provisional;
