/** The choices for a building as tables, whose cells edit the text of its settings. */
package org.eix.energy.internal.mapping;
