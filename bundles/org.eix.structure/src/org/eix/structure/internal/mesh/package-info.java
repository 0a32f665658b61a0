/** Divides members and plates into finite elements that share their nodes. */
package org.eix.structure.internal.mesh;
