/** ISO 10303-21, the clear-text encoding, without knowledge of any schema. */
package org.eix.ifc.internal.step;
