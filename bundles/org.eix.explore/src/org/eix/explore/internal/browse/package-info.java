/** An IFC model as trees of text, which can be shown without touching the model again. */
package org.eix.explore.internal.browse;
