/** Uses the core as a library. */
package org.eix.example;
