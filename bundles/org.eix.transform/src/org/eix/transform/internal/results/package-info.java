/** Condenses a building's hourly results while they are produced. */
package org.eix.transform.internal.results;
