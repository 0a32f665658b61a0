package org.eix.transform.internal.output;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;

/** The one way in which JSON is written. */
public final class Json {
  public static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();

  private Json() {}

  public static String print(Record content) {
    return GSON.toJson(content) + "\n";
  }
}
