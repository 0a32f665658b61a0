/** What was made from what: recording it, and explaining it. */
package org.eix.transform.internal.trace;
