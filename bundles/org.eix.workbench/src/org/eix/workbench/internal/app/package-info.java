/** The application: its window, menus, perspective and welcome page. */
package org.eix.workbench.internal.app;
