package org.eix.explore.internal.results;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The year of a simulation, which starts at time 0 and has no leap day. */
public final class Calendar365 {
  public static final double HOUR = 3600;
  public static final double DAY = 24 * HOUR;
  public static final int MONTHS = 12;

  private static final LocalDateTime START = LocalDateTime.of(2001, 1, 1, 0, 0);

  /** A place on a time axis. */
  public record Mark(double time, String label) {}

  private Calendar365() {}

  /** Takes 0 for January, and 12 for the end of the year. */
  public static double monthStart(int month) {
    return Duration.between(START, START.plusMonths(month)).toSeconds();
  }

  /** Takes a pattern of {@link DateTimeFormatter}. */
  public static String format(double time, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US)
        .format(START.plusSeconds(Math.floorMod(Math.round(time), (long) monthStart(MONTHS))));
  }

  /** Whole months, days or hours within a range, at most about as many as asked for. */
  public static List<Mark> marks(double from, double to, int count) {
    double rough = (to - from) / Math.max(2, count);
    if (rough > 14 * DAY && from >= 0 && to <= monthStart(MONTHS)) {
      int stride = (int) Math.ceil(rough / (31 * DAY));
      return IntStream.range(0, MONTHS)
          .filter(month -> month % stride == 0)
          .mapToDouble(Calendar365::monthStart)
          .filter(time -> time >= from && time <= to)
          .mapToObj(time -> new Mark(time, format(time, "MMM")))
          .toList();
    }
    double step =
        DoubleStream.of(1, 3, 6, 12, 24, 48, 96, 168, 336)
            .map(hours -> hours * HOUR)
            .filter(candidate -> candidate >= rough)
            .findFirst()
            .orElse(Math.ceil(rough / DAY) * DAY);
    return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
        .mapToObj(
            i -> new Mark(i * step, format(i * step, i * step % DAY == 0 ? "d MMM" : "HH:mm")))
        .toList();
  }
}
