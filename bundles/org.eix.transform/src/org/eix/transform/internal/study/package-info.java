/** Runs several buildings or variants side by side, and knows which of them are done. */
package org.eix.transform.internal.study;
