/** The mapping editor: tables over the text of a project's settings. */
package org.eix.energy.ui.internal;
