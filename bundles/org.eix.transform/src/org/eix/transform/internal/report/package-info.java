/** The reports of a conversion, for programs and for people. */
package org.eix.transform.internal.report;
