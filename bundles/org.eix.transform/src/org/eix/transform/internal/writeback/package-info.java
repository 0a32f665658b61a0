/** Results, materials and boundaries as IFC entities. */
package org.eix.transform.internal.writeback;
