package org.eix.simulation.ui.internal;

import com.google.common.collect.ImmutableMap;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.XMLMemento;
import org.eix.common.AtomicFiles;
import org.eix.common.InputException;
import org.eix.explore.internal.results.ResultFiles;
import org.eix.explore.internal.results.Series;
import org.eix.workbench.BuildingView;
import org.eix.workbench.OpenBuilding;
import org.eix.workbench.Worker;
import org.eix.workbench.internal.project.BuildingProject;
import org.eix.workbench.internal.run.Runs;
import org.eix.workbench.internal.support.Ui;
import org.eix.workbench.widgets.Choice;
import org.eix.workbench.widgets.Complaint;
import org.eix.workbench.widgets.Controls;

/** Plots variables of one of a project's runs, over those of another. */
public final class ResultsView extends BuildingView {
  private static final String HOURLY = "Hourly";
  private static final String MONTHLY = "Monthly";

  private final Worker reader = Worker.visible("Reading results", this::fail);
  private final Set<String> chosen = new LinkedHashSet<>();
  private final List<Action> needCurves = new ArrayList<>();
  private Choice<Path> run;
  private Choice<Optional<Path>> other;
  private Choice<String> mode;
  private Label note;
  private Text search;
  private CheckboxTableViewer variables;
  private Chart chart;
  private List<Path> runs = List.of();
  private List<Loaded> loaded = List.of();
  private IMemento wanted;

  private record Loaded(String name, Map<String, Series> series) {}

  @Override
  protected void create(Composite parent, IMemento saved) {
    wanted = saved;
    Composite bar = Choice.bar(parent, 3);
    run = new Choice<>(bar, "Run", ResultsView::name, () -> offer(runs, run.text(), other.text()));
    other =
        new Choice<>(
            bar,
            "Compare with",
            folder -> folder.map(path -> "Over " + name(path)).orElse("No comparison"),
            this::load);
    mode = new Choice<>(bar, "Values", text -> text, this::plot);
    mode.offer(List.of(HOURLY, MONTHLY), saved.getString("mode"));
    note = Controls.note(parent, "");
    var sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    createList(sash);
    chart = new Chart(sash);
    sash.setWeights(26, 74);
    chosen.addAll(
        Objects.requireNonNullElse(saved.getString("variables"), "heating\ncooling")
            .lines()
            .toList());
    Optional.ofNullable(saved.getInteger("from"))
        .ifPresent(from -> chart.setRange(from, saved.getInteger("to") - from));
    needCurves.addAll(
        List.of(
            Controls.action("Zoom In", "zoom-in", () -> chart.zoom(2)),
            Controls.action("Zoom Out", "zoom-out", () -> chart.zoom(0.5)),
            Controls.action("Whole Year", "fit", chart::showAll),
            Controls.action("Export PNG...", "image", () -> ask("png").ifPresent(this::export)),
            Controls.action("Export CSV...", "table", () -> ask("csv").ifPresent(this::export))));
    needCurves.forEach(toolBar()::add);
    closed();
  }

  @Override
  public void saveState(IMemento state) {
    state.putString("run", run.text());
    state.putString("other", other.text());
    state.putString("mode", mode.text());
    state.putString("variables", String.join("\n", chosen));
    state.putInteger("from", (int) chart.plot().from());
    state.putInteger("to", (int) chart.plot().to());
  }

  @Override
  public void opened(OpenBuilding building) {
    offer(
        Runs.of(new BuildingProject(building.project())),
        wanted.getString("run"),
        wanted.getString("other"));
    wanted = XMLMemento.createWriteRoot("used");
  }

  /** A new run is shown at once. */
  @Override
  public void saved(OpenBuilding building) {
    List<Path> present = Runs.of(new BuildingProject(building.project()));
    if (!present.equals(runs)) {
      offer(present, null, other.text());
    }
  }

  @Override
  public void closed() {
    offer(List.of(), null, null);
  }

  @Override
  public void setFocus() {
    variables.getTable().setFocus();
  }

  @Override
  protected void cancelWork() {
    reader.cancel();
  }

  /** Writes what is shown as an image if the file's name ends in ".png", and else as a table. */
  public void export(Path file) {
    Plot plot = chart.plot();
    Ui.attempt(
        "Export",
        () -> {
          if (file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            var images = new ImageLoader();
            images.data = new ImageData[] {chart.image()};
            AtomicFiles.write(file, out -> images.save(out, SWT.IMAGE_PNG));
          } else {
            AtomicFiles.write(
                file,
                ResultFiles.print(
                        plot.curves().stream().map(Plot.Curve::series).toList(),
                        plot.monthly(),
                        plot.from(),
                        plot.to())
                    .getBytes(StandardCharsets.UTF_8));
          }
          return file;
        });
  }

  private void createList(Composite parent) {
    var side = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(side);
    search = new Text(side, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Variables");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    search.addListener(SWT.Modify, event -> list());
    variables = CheckboxTableViewer.newCheckList(side, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(variables.getTable());
    variables.setContentProvider(ArrayContentProvider.getInstance());
    variables.addCheckStateListener(
        event -> {
          String name = (String) event.getElement();
          if (!chosen.remove(name)) {
            chosen.add(name);
          }
          plot();
        });
  }

  private Optional<Path> ask(String extension) {
    var dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setFileName("chart." + extension);
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setOverwrite(true);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  private static String name(Path folder) {
    return folder.getFileName().toString();
  }

  private void offer(List<Path> present, String first, String second) {
    runs = present;
    run.offer(runs, first);
    other.offer(
        Stream.concat(
                Stream.of(Optional.<Path>empty()),
                runs.stream().map(Optional::of).filter(folder -> !folder.equals(run.value())))
            .toList(),
        second);
    load();
  }

  private void load() {
    List<Path> folders =
        Stream.concat(run.value().stream(), other.value().flatMap(folder -> folder).stream())
            .distinct()
            .toList();
    reader.replace(
        monitor ->
            folders.stream()
                .map(
                    folder ->
                        new Loaded(
                            name(folder),
                            ResultFiles.read(folder.resolve(Runs.RESULTS)).stream()
                                .collect(
                                    ImmutableMap.toImmutableMap(
                                        Series::name,
                                        series -> series,
                                        (first, namesake) -> first))))
                .toList(),
        read -> {
          loaded = read;
          list();
          plot();
        });
  }

  private void fail(InputException fault) {
    loaded = List.of();
    list();
    plot();
    Controls.say(note, Complaint.of(fault).toString());
  }

  private void list() {
    String query = search.getText().strip().toLowerCase(Locale.ROOT);
    variables.setInput(
        loaded.stream()
            .flatMap(one -> one.series().keySet().stream())
            .distinct()
            .filter(name -> name.toLowerCase(Locale.ROOT).contains(query))
            .toList());
    variables.setCheckedElements(chosen.toArray());
  }

  private void plot() {
    boolean monthly = MONTHLY.equals(mode.text());
    var curves = new ArrayList<Plot.Curve>();
    List<String> names =
        chosen.stream()
            .filter(name -> loaded.stream().anyMatch(one -> one.series().containsKey(name)))
            .toList();
    for (String name : names) {
      for (Loaded one : loaded) {
        Optional.ofNullable(one.series().get(name))
            .map(series -> monthly ? series.monthly() : series)
            .ifPresent(
                series ->
                    curves.add(
                        new Plot.Curve(
                            series.named(loaded.size() > 1 ? name + ", " + one.name() : name),
                            names.indexOf(name),
                            !one.name().equals(loaded.get(0).name()))));
      }
    }
    chart.show(curves, monthly);
    needCurves.forEach(action -> action.setEnabled(!curves.isEmpty()));
    String missing =
        loaded.isEmpty()
            ? "There are no results yet. Choose Building > Simulate."
            : "Tick the variables to plot.";
    Controls.say(note, curves.isEmpty() ? missing : "");
  }
}
