/** A year of weather: where it comes from, and the table that the library reads. */
package org.eix.simulation.internal.weather;
