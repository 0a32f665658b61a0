/** The results view, with its chart. */
package org.eix.simulation.ui.internal;
