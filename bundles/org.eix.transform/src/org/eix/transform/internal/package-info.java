/** Answers what a hand-written model asks of an IFC file, from the building's EIX model. */
package org.eix.transform.internal;
