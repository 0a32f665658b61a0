package org.eix.ifc;

/**
 * A place where a file breaks its schema.
 *
 * @param isError false for what is loose, but has only one reading
 */
public record Violation(int line, boolean isError, String message) {}
