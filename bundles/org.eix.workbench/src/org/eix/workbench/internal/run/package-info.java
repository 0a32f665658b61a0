/** Converts and simulates in jobs, through the same calls as the command line. */
package org.eix.workbench.internal.run;
