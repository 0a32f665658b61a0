/** Tests that run in the started product. */
package org.eix.workbench.tests;
