/** Cross-sections, frames of columns and beams, and export for finite-element programs. */
package org.eix.structure;
