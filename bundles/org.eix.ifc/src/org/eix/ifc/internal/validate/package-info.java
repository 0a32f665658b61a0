/** Checks records and whole files against their schema. */
package org.eix.ifc.internal.validate;
