/** The Rules menu, the Trace view, and the editors of rules, bindings and models. */
package org.eix.transform.ui.internal;
