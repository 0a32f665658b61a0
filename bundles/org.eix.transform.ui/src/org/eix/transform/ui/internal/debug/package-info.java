/** The conversion's debugger, as Eclipse's debug framework sees it. */
package org.eix.transform.ui.internal.debug;
