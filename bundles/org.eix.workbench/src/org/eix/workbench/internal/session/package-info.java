/** The open building: it follows its files, and tells its listeners. */
package org.eix.workbench.internal.session;
