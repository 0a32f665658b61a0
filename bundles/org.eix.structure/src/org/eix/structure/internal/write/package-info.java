/** Writes input decks and Abaqus scripts. */
package org.eix.structure.internal.write;
