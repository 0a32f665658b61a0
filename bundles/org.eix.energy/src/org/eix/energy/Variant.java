package org.eix.energy;

import java.util.Set;

/**
 * One of the alternatives that a settings file lists.
 *
 * @param settings those of the file, with the variant's in their place
 * @param keys the sections that the variant itself sets, in lower case
 */
public record Variant(String name, Settings settings, Set<String> keys) {}
