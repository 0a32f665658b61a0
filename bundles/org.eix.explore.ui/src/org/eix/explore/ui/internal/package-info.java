/** The views of a building: its tree, the properties of what is selected, and its picture. */
package org.eix.explore.ui.internal;
