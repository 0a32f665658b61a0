package org.eix.transform.internal.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;

import com.google.common.collect.Streams;
import j2html.tags.DomContent;
import java.time.Month;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.common.Numbers;
import org.eix.energy.model.Building;
import org.eix.energy.model.Zone;
import org.eix.transform.Summary;
import org.eix.transform.internal.results.HeatPath;
import org.eix.transform.internal.results.YearResults;

/** The parts of the report that show a simulated year. */
final class ResultSections {
  private static final int STEPS = 4;

  private final Building building;
  private final List<YearResults.Day> days;
  private final Summary summary;

  ResultSections(Building building, YearResults year) {
    this.building = building;
    days = year.days();
    summary = year.summary();
  }

  /** By their titles. */
  Map<String, DomContent> render() {
    var sections = new LinkedHashMap<String, DomContent>();
    sections.put(
        "Demand",
        div(
            weather(),
            figures(),
            legend("heating", "cooling"),
            months(),
            h3("Heating, kWh/m²"),
            plans(Summary.ZoneSummary::heatingKWh, "209,73,91"),
            h3("Cooling, kWh/m²"),
            plans(Summary.ZoneSummary::coolingKWh, "46,134,193")));
    sections.put(
        "Temperatures",
        div(
            p("Daily means, and the range of the hourly means over all zones."),
            legend("indoors", "outdoors"),
            temperatures()));
    sections.put(
        "Energy balance",
        div(
            p(
                "Heat that the rooms got in the year, counted at their faces. The paths add up to"
                    + " zero within "
                    + Numbers.fixed(Math.max(0.001, 100 * summary.balanceError()), 3)
                    + " % of the gains."),
            balance()));
    sections.put("Zones", zones());
    return sections;
  }

  private DomContent weather() {
    return p("The weather is "
            + summary.weather()
            + (summary.syntheticWeather()
                ? ", not that of a real place. Give a file with --weather."
                : "."))
        .withCondClass(summary.syntheticWeather(), "notice");
  }

  private DomContent figures() {
    return div(
            HtmlReport.figure(summary.heatingKWh(), "kWh heating"),
            HtmlReport.figure(summary.heatingKWh() / summary.floorArea(), "kWh/m² heating"),
            HtmlReport.figure(summary.peakHeatingW(), "W peak heating"),
            HtmlReport.figure(summary.coolingKWh(), "kWh cooling"),
            HtmlReport.figure(summary.coolingKWh() / summary.floorArea(), "kWh/m² cooling"),
            HtmlReport.figure(summary.peakCoolingW(), "W peak cooling"))
        .withClass("figures");
  }

  private static DomContent legend(String... names) {
    return p(each(List.of(names), name -> span(name).withClasses("key", name)));
  }

  private DomContent months() {
    List<Month> months = List.of(Month.values());
    ToDoubleFunction<Month> heating =
        month -> demand(month).mapToDouble(YearResults.Demand::heatingKwh).sum();
    ToDoubleFunction<Month> cooling =
        month -> demand(month).mapToDouble(YearResults.Demand::coolingKwh).sum();
    var chart =
        new Chart(
            "kWh",
            0,
            months.stream()
                .mapToDouble(
                    month -> Math.max(heating.applyAsDouble(month), cooling.applyAsDouble(month)))
                .max()
                .orElseThrow());
    return chart.render(
        "Demand by month",
        each(months, month -> chart.bar(month, true, heating.applyAsDouble(month), "heating")),
        each(months, month -> chart.bar(month, false, cooling.applyAsDouble(month), "cooling")));
  }

  private Stream<YearResults.Demand> demand(Month month) {
    return days.stream()
        .skip(month.firstDayOfYear(false) - 1L)
        .limit(month.minLength())
        .map(YearResults.Day::demand);
  }

  private DomContent temperatures() {
    DoubleSummaryStatistics range =
        days.stream()
            .flatMapToDouble(
                day ->
                    DoubleStream.of(
                        day.indoors().getMin(),
                        day.indoors().getMax(),
                        day.outdoors().getAverage()))
            .summaryStatistics();
    var chart = new Chart("°C", range.getMin(), range.getMax());
    return chart.render(
        "Temperatures by day",
        chart.band(
            day -> days.get(day).indoors().getMin(),
            day -> days.get(day).indoors().getMax(),
            "indoors"),
        chart.line(day -> days.get(day).outdoors().getAverage(), "outdoors"),
        chart.line(day -> days.get(day).indoors().getAverage(), "indoors"));
  }

  private DomContent balance() {
    double largest =
        Math.max(
            1, summary.balanceKWh().values().stream().mapToDouble(Math::abs).max().orElseThrow());
    return Html.table(
        List.of("Path", "#kWh", "#kWh/m²", "Gain or loss"),
        Stream.of(HeatPath.values())
            .map(
                path -> {
                  double heat = summary.balanceKWh().get(path.key());
                  double width = 50 * Math.abs(heat) / largest;
                  return tr(
                      td(path.title()),
                      Html.number(heat, 0),
                      Html.number(heat / summary.floorArea(), 1),
                      td(span()
                              .withClasses("bar", heat < 0 ? "cooling" : "heating")
                              .withStyle(
                                  "margin-left:"
                                      + Numbers.fixed(heat < 0 ? 50 - width : 50, 1)
                                      + "%;width:"
                                      + Numbers.fixed(width, 1)
                                      + "%"))
                          .withStyle("width:45%"));
                }));
  }

  private DomContent zones() {
    return Html.table(
        List.of(
            "Zone",
            "#Heating, kWh",
            "#Peak, W",
            "#Cooling, kWh",
            "#Peak, W",
            "#Lowest, °C",
            "#Mean, °C",
            "#Highest, °C"),
        summary.zones().stream()
            .map(
                zone ->
                    tr(
                        td(zone.name()),
                        Html.number(zone.heatingKWh(), 0),
                        Html.number(zone.peakHeatingW(), 0),
                        Html.number(zone.coolingKWh(), 0),
                        Html.number(zone.peakCoolingW(), 0),
                        Html.number(zone.minC(), 1),
                        Html.number(zone.meanC(), 1),
                        Html.number(zone.maxC(), 1))));
  }

  private DomContent plans(ToDoubleFunction<Summary.ZoneSummary> demand, String rgb) {
    var specific = new HashMap<Zone, Double>();
    Streams.forEachPair(
        building.getZones().stream(),
        summary.zones().stream(),
        (zone, year) -> specific.put(zone, demand.applyAsDouble(year) / zone.getFloorArea()));
    double most = STEPS * Math.max(1, Math.ceil(Collections.max(specific.values()) / STEPS));
    DoubleFunction<String> colour =
        value -> "rgba(" + rgb + "," + Numbers.fixed(0.8 * value / most, 2) + ")";
    return div(
        p(
            each(
                IntStream.rangeClosed(0, STEPS).mapToObj(step -> most * step / STEPS).toList(),
                value ->
                    span(text(Numbers.fixed(value, 0)))
                        .withClass("swatch")
                        .withStyle("background:" + colour.apply(value)))),
        new FloorPlans(building)
            .plans(
                space ->
                    Optional.of(specific.get(space.getZone()))
                        .map(
                            value ->
                                new FloorPlans.Tint(
                                    colour.apply(value), Numbers.fixed(value, 0)))));
  }
}
