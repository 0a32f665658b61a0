/**
 * How other plug-ins follow the open building and its selection. Start at {@link
 * org.eix.workbench.BuildingService}.
 */
package org.eix.workbench;
