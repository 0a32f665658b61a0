/** The views and commands for frames, sections and finite-element models. */
package org.eix.structure.ui.internal;
