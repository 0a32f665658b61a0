/** What the steps of extraction and enrichment share. */
package org.eix.energy.internal;
