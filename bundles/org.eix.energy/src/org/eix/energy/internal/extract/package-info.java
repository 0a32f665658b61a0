/** The steps that read an IFC model into spaces with closed, paired and classified boundaries. */
package org.eix.energy.internal.extract;
