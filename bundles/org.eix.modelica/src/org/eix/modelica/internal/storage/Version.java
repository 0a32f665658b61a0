package org.eix.modelica.internal.storage;

import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The version of a library (section 18.8.1). "4.0", "4.0.0" and "4.0.0+maint.om" are the same.
 *
 * @param numbers without the zeros at their end; none for a version that has no order
 * @param label what marks a pre-release, such as "Beta 1", or all of a version without numbers
 */
public record Version(List<BigInteger> numbers, String label) implements Comparable<Version> {
  private static final Pattern FORM = Pattern.compile("(?s)([0-9]+(?:\\.[0-9]+)*+)?[ -]*([^+]*).*");
  private static final Comparator<Version> ORDER =
      Comparator.comparing(Version::numbers, Comparators.lexicographical(BigInteger::compareTo))
          .thenComparing(version -> version.label.isEmpty())
          .thenComparing(Version::label);

  public static Version of(String text) {
    Matcher parts = FORM.matcher(text.strip());
    var numbers = new ArrayList<BigInteger>();
    if (parts.matches() && parts.group(1) != null) {
      Splitter.on('.').split(parts.group(1)).forEach(part -> numbers.add(new BigInteger(part)));
    }
    while (numbers.size() > 1 && Iterables.getLast(numbers).signum() == 0) {
      numbers.remove(numbers.size() - 1);
    }
    return new Version(List.copyOf(numbers), parts.group(2).strip());
  }

  /** Whether both have numbers, and the same first one. */
  public boolean sharesMajor(Version other) {
    return !numbers.isEmpty()
        && !other.numbers.isEmpty()
        && numbers.get(0).equals(other.numbers.get(0));
  }

  @Override
  public int compareTo(Version other) {
    return ORDER.compare(this, other);
  }
}
