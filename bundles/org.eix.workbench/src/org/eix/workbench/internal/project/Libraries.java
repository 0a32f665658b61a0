package org.eix.workbench.internal.project;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eix.workbench.internal.support.Ui;

/** The folders in which this workspace looks for Modelica libraries, before MODELICAPATH. */
public final class Libraries {
  private static final String KEY = "libraries.1";

  private Libraries() {}

  /** As the user gave them, in the form of MODELICAPATH. */
  public static String text() {
    return store().get(KEY, "");
  }

  public static void set(String text) {
    store().put(KEY, text);
    Ui.flush(store());
  }

  /** For a library's own folder or file, the folder that holds it. */
  public static List<Path> folders() {
    return Splitter.on(File.pathSeparatorChar)
        .trimResults()
        .omitEmptyStrings()
        .splitToStream(text())
        .map(name -> new File(name).getAbsoluteFile())
        .filter(File::exists)
        .map(given -> given.isFile() ? given.getParentFile() : given)
        .map(folder -> new File(folder, "package.mo").isFile() ? folder.getParentFile() : folder)
        .map(File::toPath)
        .distinct()
        .toList();
  }

  private static IEclipsePreferences store() {
    return InstanceScope.INSTANCE.getNode("org.eix.workbench");
  }
}
