/** The product: its name, its perspective, and what it does at start-up. */
package org.eix.workbench.internal;
