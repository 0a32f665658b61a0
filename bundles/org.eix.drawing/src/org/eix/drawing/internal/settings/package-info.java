/** Reads the settings of an exchange. */
package org.eix.drawing.internal.settings;
