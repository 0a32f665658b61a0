package org.eix.transform.internal.report;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.td;
import static j2html.TagCreator.tr;

import com.google.common.collect.Streams;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eix.common.Csv;
import org.eix.common.Numbers;
import org.eix.common.internal.Words;
import org.eix.transform.Summary;
import org.eix.transform.internal.output.StoredOutput;
import org.eix.transform.internal.study.Outcome;

/** The cases of a study side by side, as a table and as a page with a chart. */
public final class Comparison {
  private static final List<Column> COLUMNS =
      List.of(
          new Column("floorArea", "Floor area, m²", 1, Summary::floorArea),
          new Column("heatingKWh", "Heating, kWh", 0, Summary::heatingKWh),
          new Column("coolingKWh", "Cooling, kWh", 0, Summary::coolingKWh),
          new Column("peakHeatingW", "Peak heating, W", 0, Summary::peakHeatingW),
          new Column("peakCoolingW", "Peak cooling, W", 0, Summary::peakCoolingW));

  /** Per cent of a row that the longest bar takes. */
  private static final double LONGEST_BAR = 85;

  private final List<Outcome> outcomes;
  private final List<Outcome> done;

  private record Column(
      String key, String heading, int decimals, ToDoubleFunction<Summary> value) {}

  public Comparison(List<Outcome> outcomes) {
    this.outcomes = List.copyOf(outcomes);
    done = outcomes.stream().filter(outcome -> outcome.year().isPresent()).toList();
  }

  public String csv() {
    var text =
        new StringBuilder(
            Csv.row(
                Streams.concat(
                    Stream.of("number", "name", "folder", "state"),
                    COLUMNS.stream().map(Column::key),
                    Stream.of("weather", "warnings", "failure"))));
    for (Outcome outcome : outcomes) {
      Optional<Summary> year = outcome.year();
      text.append(
          Csv.row(
              Streams.concat(
                  Stream.of(
                      Integer.toString(outcome.source().number()),
                      Csv.text(outcome.source().name()),
                      folder(outcome),
                      outcome.state()),
                  COLUMNS.stream()
                      .map(
                          column ->
                              year.map(
                                      known ->
                                          Numbers.fixed(column.value().applyAsDouble(known), 2))
                                  .orElse("")),
                  Stream.of(
                      Csv.text(year.map(Summary::weather).orElse("")),
                      year.map(known -> Integer.toString(outcome.warnings())).orElse(""),
                      Csv.text(outcome.failure().orElse(""))))));
    }
    return text.toString();
  }

  public String html() {
    List<String> headings =
        Streams.concat(
                Stream.of("#No.", "Case"),
                COLUMNS.stream().map(column -> Html.NUMERIC + column.heading()),
                Stream.of("Weather", "#Warnings"))
            .toList();
    boolean isSynthetic =
        done.stream().anyMatch(outcome -> outcome.year().orElseThrow().syntheticWeather());
    return Html.page(
        "EIX comparison",
        h1("Comparison"),
        p(
            done.size()
                + " of "
                + Words.count(outcomes.size(), "case")
                + " done. Each name leads to its report."),
        isSynthetic
            ? p("Synthetic weather serves for comparisons, not for predictions.")
                .withClass("notice")
            : each(),
        Html.section(
            "Annual demand",
            p(
                span("Heating").withClasses("key", "heating"),
                span("Cooling").withClasses("key", "cooling"),
                span("in kWh/m², and against the first case")),
            chart()),
        Html.section("Figures", Html.table(headings, outcomes.stream().map(Comparison::row))));
  }

  private DomContent chart() {
    double most =
        done.stream()
            .flatMap(outcome -> outcome.year().stream())
            .mapToDouble(year -> Math.max(year.heatingKWh(), year.coolingKWh()) / year.floorArea())
            .max()
            .orElse(0);
    return div(each(
            done,
            outcome ->
                each(
                    span(outcome.source().name()),
                    div(
                        bar(outcome, "heating", Summary::heatingKWh, most),
                        bar(outcome, "cooling", Summary::coolingKWh, most)))))
        .withClass("bars");
  }

  private DomContent bar(
      Outcome outcome, String style, ToDoubleFunction<Summary> demand, double most) {
    ToDoubleFunction<Outcome> perArea =
        some ->
            some.year().map(year -> demand.applyAsDouble(year) / year.floorArea()).orElseThrow();
    double value = perArea.applyAsDouble(outcome);
    double first = perArea.applyAsDouble(done.get(0));
    String change =
        outcome.equals(done.get(0)) || first <= 0
            ? ""
            : " ("
                + (value < first ? "−" : "+")
                + Numbers.fixed(Math.abs(100 * (value / first - 1)), 0)
                + " %)";
    return div(
        span()
            .withClasses("bar", style)
            .withStyle(
                "width: " + Numbers.fixed(most > 0 ? LONGEST_BAR * value / most : 0, 1) + "%"),
        span(" " + Numbers.fixed(value, 1) + change));
  }

  private static DomContent row(Outcome outcome) {
    DomContent number = Html.number(outcome.source().number(), 0);
    String name = outcome.source().name();
    return outcome
        .year()
        .map(
            year ->
                tr(
                    number,
                    td(a(name).withHref(folder(outcome) + "/" + StoredOutput.REPORT)),
                    each(
                        COLUMNS,
                        column ->
                            Html.number(column.value().applyAsDouble(year), column.decimals())),
                    td(year.weather()),
                    Html.number(outcome.warnings(), 0)))
        .orElseGet(
            () ->
                tr(
                    number,
                    td(name),
                    td(
                            span(outcome.state())
                                .withClasses(
                                    "severity", outcome.failure().isPresent() ? "error" : "info"),
                            span(outcome.failure().orElse("")))
                        .attr("colspan", COLUMNS.size() + 2)));
  }

  private static String folder(Outcome outcome) {
    return String.valueOf(outcome.source().folder().getFileName());
  }
}
