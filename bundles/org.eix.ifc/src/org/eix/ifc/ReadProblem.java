package org.eix.ifc;

/** Something wrong in a file that the reader went past, and how. */
public record ReadProblem(int line, String message) {}
