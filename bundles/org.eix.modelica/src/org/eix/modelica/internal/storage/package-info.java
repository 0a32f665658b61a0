/** Finds classes in files and folders, as chapter 13.4 of the specification lays them out. */
package org.eix.modelica.internal.storage;
