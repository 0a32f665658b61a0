/** The commands of {@code eix}. Each is a thin call into the core. */
package org.eix.cli.internal;
