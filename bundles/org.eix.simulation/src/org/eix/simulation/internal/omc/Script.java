package org.eix.simulation.internal.omc;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.common.InputException;
import org.eix.modelica.provisional.parse.Literals;

/** One run of omc on a copy of a model: it loads the copy, makes one call, and says what it met. */
final class Script {
  /** The name of a model of ours around the user's. */
  static final String WRAPPER = "EIX_Model";

  private final Handover model;
  private final Workplace place;
  private final ModelCopy copy;
  private final List<Path> files;
  private final List<String> options =
      new ArrayList<>(List.of("--ignoreSimulationFlagsAnnotation"));

  Script(Handover model, Workplace place, ModelCopy copy) {
    this.model = model;
    this.place = place;
    this.copy = copy;
    files = new ArrayList<>(copy.libraries());
  }

  /** Loads a further class after the model's. */
  void load(String name, String text) {
    files.add(place.write("wrapper/" + name + ".mo", text));
  }

  void option(String option) {
    options.add(option);
  }

  Transcript run(String call, Runnable meanwhile) {
    var script = new StringJoiner(";\n", "", ";\n");
    script.add("print(\"" + Transcript.VERSION + "\" + getVersion() + \"\\n\")");
    script.add("setCommandLineOptions(" + Literals.quote(String.join(" ", options)) + ")");
    files.forEach(
        file ->
            script.add("loadFile(" + Literals.quote(Workplace.slashed(file)) + ", uses = false)"));
    script.add(call);
    script.add("print(getErrorString())");
    return new Transcript(
        place.run(model.installation(), script.toString(), meanwhile), copy::restore);
  }

  /** Says the cause first. */
  InputException failure(Transcript transcript, String what) {
    return new InputException(
        Streams.concat(
                model.lack().stream(),
                transcript.causes().stream(),
                Stream.of("error: OpenModelica could not " + what + " " + model.name()))
            .collect(Collectors.joining("\n")));
  }
}
