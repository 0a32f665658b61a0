/** Decides what of a building is drawn, and in which colours. */
package org.eix.explore.internal.scene;
