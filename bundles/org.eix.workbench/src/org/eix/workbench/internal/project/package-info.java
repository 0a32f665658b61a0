/** Projects: their files, how they are made, and the view that lists them. */
package org.eix.workbench.internal.project;
