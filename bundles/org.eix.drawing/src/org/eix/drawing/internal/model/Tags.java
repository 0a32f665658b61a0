package org.eix.drawing.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.geometry.Vector;

/** DXF's pairs of a group code and a value. */
public record Tags(List<Tag> all) {
  public static final Tags NONE = new Tags(List.of());

  /** One pair. Its value has no line break. */
  public record Tag(int code, String value) {
    /** The value of a code that holds numbers. */
    public double number() {
      return Double.parseDouble(value);
    }

    public boolean isNumeric() {
      return code >= 10 && code < 100
          || code >= 110 && code < 300
          || code >= 370 && code < 390
          || code >= 400 && code < 410
          || code >= 420 && code < 430
          || code >= 440 && code < 470
          || code >= 1010 && code <= 1071;
    }

    public boolean isSound() {
      return !isNumeric() || Numbers.parse(value.strip()).isPresent();
    }
  }

  /** The reverse of {@link #toString}. Only the first line may name an entity. */
  public static Optional<Tags> parse(String text) {
    List<Tag> tags =
        text.lines()
            .filter(line -> line.matches("(?s)\\d{1,4}=.*"))
            .map(line -> line.split("=", 2))
            .map(parts -> new Tag(Integer.parseInt(parts[0]), parts[1]))
            .toList();
    boolean isSound =
        tags.size() == text.lines().count()
            && tags.stream().allMatch(Tag::isSound)
            && tags.stream().skip(1).noneMatch(tag -> tag.code() == 0);
    return isSound ? Optional.of(new Tags(tags)) : Optional.empty();
  }

  /** The name of the entity that they describe, or nothing. */
  public String kind() {
    return text(0, "").strip().toUpperCase(Locale.ROOT);
  }

  public Stream<Tag> with(int code) {
    return all.stream().filter(tag -> tag.code() == code);
  }

  public boolean has(int code) {
    return with(code).findAny().isPresent();
  }

  public String text(int code, String otherwise) {
    return with(code).findFirst().map(Tag::value).orElse(otherwise);
  }

  public double number(int code, double otherwise) {
    return with(code).findFirst().map(Tag::number).orElse(otherwise);
  }

  public int whole(int code, int otherwise) {
    return (int) number(code, otherwise);
  }

  public List<Double> numbers(int code) {
    return with(code).map(Tag::number).toList();
  }

  public Vector point(int code, Vector otherwise) {
    return has(code) || has(code + 20)
        ? new Vector(number(code, 0), number(code + 10, 0), number(code + 20, 0))
        : otherwise;
  }

  public Vector point(int code) {
    return point(code, Vector.ZERO);
  }

  public List<Vector> points(int code) {
    return split(code).stream().map(part -> part.point(code)).toList();
  }

  /** The runs that each start with a code. What comes before the first is dropped. */
  public List<Tags> split(int code) {
    int[] starts =
        IntStream.rangeClosed(0, all.size())
            .filter(i -> i == all.size() || all.get(i).code() == code)
            .toArray();
    return IntStream.range(1, starts.length)
        .mapToObj(i -> new Tags(all.subList(starts[i - 1], starts[i])))
        .toList();
  }

  /** Those before the first with a code. */
  public Tags until(int code) {
    return new Tags(all.stream().takeWhile(tag -> tag.code() != code).toList());
  }

  public Tags filter(Predicate<Tag> test) {
    return new Tags(all.stream().filter(test).toList());
  }

  public Tags plus(Tags more) {
    return new Tags(Stream.concat(all.stream(), more.all.stream()).toList());
  }

  /** A line for each, such as "40=2.5". */
  @Override
  public String toString() {
    return all.stream()
        .map(tag -> tag.code() + "=" + tag.value())
        .collect(Collectors.joining("\n"));
  }
}
