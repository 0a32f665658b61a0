package org.eix.modelica.compiler.provisional.term;

/**
 * The operations that Math lacks, or where it gives an infinity in place of no number. What is made
 * of an undefined value is undefined too, unless it lies in a branch that is not taken.
 */
public final class Elementary {
  private Elementary() {}

  public static double less(double left, double right) {
    return left < right ? 1 : left >= right ? 0 : Double.NaN;
  }

  public static double equal(double left, double right) {
    return left == right ? 1 : left < right || left > right ? 0 : Double.NaN;
  }

  public static double choose(double condition, double whenTrue, double whenFalse) {
    return condition == 0 ? whenFalse : Double.isNaN(condition) ? condition : whenTrue;
  }

  public static double divide(double dividend, double divisor) {
    return divisor == 0 ? Double.NaN : dividend / divisor;
  }

  public static double pow(double base, double exponent) {
    return base == 0 && exponent < 0 ? Double.NaN : Math.pow(base, exponent);
  }

  public static double log(double x) {
    return x == 0 ? Double.NaN : Math.log(x);
  }

  public static double log10(double x) {
    return x == 0 ? Double.NaN : Math.log10(x);
  }
}
