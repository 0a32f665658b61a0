/** The EXPRESS grammar, and the ways from text to a schema and back. */
package org.eix.express.internal;
