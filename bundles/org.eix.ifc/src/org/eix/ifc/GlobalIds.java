package org.eix.ifc;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Makes GlobalIds: 128 bits in 22 digits of IFC's own base 64. */
public final class GlobalIds {
  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
  private static final int LENGTH = 22;

  private GlobalIds() {}

  public static String random() {
    return of(UUID.randomUUID());
  }

  /** Always the same for a name, so that what was written before can be found again. */
  public static String named(String name) {
    return of(UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)));
  }

  public static String of(UUID uuid) {
    var bits = new BigInteger(uuid.toString().replace("-", ""), 16);
    var text = new StringBuilder();
    for (int digit = LENGTH - 1; digit >= 0; digit--) {
      text.append(DIGITS.charAt(bits.shiftRight(6 * digit).intValue() & 63));
    }
    return text.toString();
  }

  public static boolean isValid(String text) {
    return text.length() == LENGTH
        && text.charAt(0) <= '3'
        && text.chars().allMatch(c -> DIGITS.indexOf(c) >= 0);
  }
}
