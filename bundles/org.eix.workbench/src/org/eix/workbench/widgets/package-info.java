/** Controls and dialogs from which the workbench's views, and other plug-ins' views, are made. */
package org.eix.workbench.widgets;
