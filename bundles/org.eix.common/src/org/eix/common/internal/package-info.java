/** Small helpers for files and text, for the bundles of this project only. */
package org.eix.common.internal;
