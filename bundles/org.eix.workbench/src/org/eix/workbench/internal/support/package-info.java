/** What the views and editors of all areas share. */
package org.eix.workbench.internal.support;
