/** The settings file: its content, its parser and its printer. */
package org.eix.energy.internal.settings;
