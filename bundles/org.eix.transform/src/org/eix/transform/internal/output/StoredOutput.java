package org.eix.transform.internal.output;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eix.common.InputException;
import org.eix.common.internal.TextFiles;
import org.eix.energy.model.Building;
import org.eix.energy.model.EixPackage;
import org.eix.transform.Conversion;
import org.eix.transform.Summary;

/** Reads back what was written into an output folder. A damaged file is an input error. */
public final class StoredOutput {
  public static final String REPORT = "report.html";
  public static final String JSON_REPORT = "report.json";
  public static final String SUMMARY = "summary.json";
  public static final String BUILDING = "models/eix.xmi";
  public static final String TRACE = "models/trace.json";

  private static final int MAX_MEBIBYTES = 2000;

  private record Head(String model) {}

  private StoredOutput() {}

  /** Empty if nothing has been converted into the folder. */
  public static Optional<Conversion> conversion(Path folder) {
    if (!Files.exists(folder.resolve(JSON_REPORT))) {
      return Optional.empty();
    }
    String model = json(folder.resolve(JSON_REPORT), Head.class).model();
    Trace trace = json(folder.resolve(TRACE), Trace.class);
    if (model == null || !model.matches("\\w+\\.\\w+") || trace.links() == null) {
      throw damaged(folder, null);
    }
    Building building = building(folder.resolve(BUILDING));
    return Optional.of(trace.conversion(building, folder, model));
  }

  /** Empty if no year has been simulated since the last conversion. */
  public static Optional<Summary> summary(Path folder) {
    return Optional.of(folder.resolve(SUMMARY))
        .filter(Files::exists)
        .map(file -> json(file, Summary.class))
        .filter(summary -> summary.zones() != null);
  }

  private static Building building(Path file) {
    var resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(EixPackage.eNS_URI, EixPackage.eINSTANCE);
    var resource = new XMIResourceImpl(URI.createURI("eix.xmi"));
    resources.getResources().add(resource);
    resource.setIntrinsicIDToEObjectMap(new HashMap<>());
    try (InputStream in = Files.newInputStream(file)) {
      resource.load(
          in,
          Map.of(
              XMIResourceImpl.OPTION_DEFER_IDREF_RESOLUTION, true,
              XMIResourceImpl.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false,
              XMIResourceImpl.OPTION_PARSER_FEATURES,
                  Map.of("http://apache.org/xml/features/disallow-doctype-decl", true)));
    } catch (IOException e) {
      throw damaged(file, e);
    }
    return Streams.stream(Iterables.filter(resource.getContents(), Building.class))
        .findFirst()
        .orElseThrow(() -> damaged(file, null));
  }

  private static <T> T json(Path file, Class<T> type) {
    try {
      return Optional.ofNullable(
              Json.GSON.fromJson(TextFiles.read(file, MAX_MEBIBYTES).content(), type))
          .orElseThrow(() -> damaged(file, null));
    } catch (JsonParseException e) {
      throw damaged(file, e);
    }
  }

  private static InputException damaged(Path file, Exception cause) {
    return new InputException(
        file
            + ": error: this output is damaged, or from a newer version; delete it and convert"
            + " again",
        cause);
  }
}
