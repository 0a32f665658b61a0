package org.eix.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sourceforge.pmd.PMDConfiguration;
import net.sourceforge.pmd.PmdAnalysis;
import net.sourceforge.pmd.lang.LanguageRegistry;
import net.sourceforge.pmd.reporting.Report;
import org.eix.common.InputException;
import org.eix.ifc.IfcModel;
import org.eix.testing.Eix;
import org.eix.testing.Fixtures;
import org.eix.testing.Sketch;
import org.eix.testing.StepText;
import org.eix.testing.TwoZones;
import org.eix.transform.internal.output.Json;
import org.eix.transform.internal.output.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConverterTest {
  private static final Path HOUSE = Fixtures.example("house.ifc");

  @TempDir Path folder;

  private Conversion convert(Path ifc, String output) {
    return Converter.convert(ConversionRequest.of(ifc, folder.resolve(output)));
  }

  private Map<Path, String> files(String output) throws IOException {
    try (Stream<Path> all = Files.walk(folder.resolve(output))) {
      return all.filter(Files::isRegularFile)
          .collect(Collectors.toMap(folder.resolve(output)::relativize, Fixtures::read));
    }
  }

  private static void assertValid(Conversion conversion) {
    assertThat(
            Eix.succeed("check", conversion.packageFolder(), "--model", conversion.model()).out())
        .isEmpty();
  }

  @Test
  void anIndependentParserAcceptsTheLibraryAndTheOutput() {
    assertValid(convert(HOUSE, "out"));
    var configuration = new PMDConfiguration();
    configuration.setOnlyRecognizeLanguage(LanguageRegistry.PMD.getLanguageById("modelica"));
    configuration.setIgnoreIncrementalAnalysis(true);
    configuration.addRuleSet("category/modelica/bestpractices.xml");
    configuration.addInputPath(folder);
    try (PmdAnalysis pmd = PmdAnalysis.create(configuration)) {
      assertThat(pmd.files().getCollectedFiles())
          .extracting(file -> file.getFileId().getFileName())
          .contains("ZoneEmpty.mo", "Kitchen.mo");
      Report report = pmd.performAnalysisAndCollectReport();
      assertThat(report.getProcessingErrors()).extracting(Report.ProcessingError::getMsg).isEmpty();
      assertThat(report.getViolations()).isEmpty();
    }
  }

  @Test
  void theSameInputGivesTheSameBytesInAnyLocale() throws IOException {
    convert(HOUSE, "first");
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      convert(HOUSE, "second");
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(files("second")).isEqualTo(files("first"));
    assertThat(files("first").values())
        .noneMatch(
            text -> text.contains(folder.toString()) || text.contains(Fixtures.ROOT.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "end",
        "3 \"Büro\" \\ */ <script>alert(1)</script>",
        "会議室",
        "ambience",
        "Store",
        "Zones"
      })
  void anyRoomNameStaysText(String name) {
    String ifc =
        TwoZones.sketch(Sketch.Pose.PLAIN)
            .bounded()
            .print()
            .replace("'Office'", StepText.text(name))
            .replace("'Concrete'", StepText.text(name));
    Conversion conversion = convert(Fixtures.write(folder.resolve("1 modèle.ifc"), ifc), "out");
    assertValid(conversion);
    assertThat(Fixtures.read(conversion.report())).doesNotContain("<script>");
  }

  @Test
  void neverOverwritesAnEdit() throws IOException {
    Path kitchen = convert(HOUSE, "out").packageFolder().resolve("Zones/Kitchen.mo");
    Fixtures.write(kitchen, Fixtures.read(kitchen) + "// Mine\n");
    Map<Path, String> before = files("out");
    assertThatThrownBy(() -> convert(HOUSE, "out"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Kitchen.mo");
    assertThat(files("out")).isEqualTo(before);
  }

  @Test
  void aReconversionRemovesOnlyItsOwnStaleFiles() {
    Path zones = convert(HOUSE, "out").packageFolder().resolve("Zones");
    Path notes = Fixtures.write(zones.resolve("notes.txt"), "Mine");
    Eix.succeed(
        "convert",
        HOUSE,
        "-o",
        folder.resolve("out"),
        "--settings",
        Fixtures.write(folder.resolve("s.yaml"), "exclude: [Kitchen]"));
    assertThat(zones.resolve("Kitchen.mo")).doesNotExist();
    assertThat(notes).exists();
  }

  @Test
  void theTraceLeadsFromEntitiesToModelicaNames() {
    convert(HOUSE, "out");
    Trace trace =
        Json.GSON.fromJson(Fixtures.read(folder.resolve("out/models/trace.json")), Trace.class);
    var reached = new HashSet<>(Set.of("modelica:House.Zones.Kitchen.windowSouth"));
    for (int stage = 0; stage < 5; stage++) {
      trace.links().stream()
          .filter(link -> !Collections.disjoint(link.targets(), reached))
          .forEach(link -> reached.addAll(link.sources()));
    }
    IfcModel ifc = IfcModel.read(HOUSE);
    assertThat(ifc.all("IfcWindow"))
        .filteredOn(window -> reached.contains("ifc:#" + window.id()))
        .hasSize(1);
  }
}
