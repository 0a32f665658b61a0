package org.eix.workbench.widgets;

import com.google.common.base.Strings;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eix.common.InputException;

/**
 * A message of the core, taken apart.
 *
 * @param file empty if it names none
 * @param line 0 if it names none
 */
public record Complaint(String file, int line, String text) {
  private static final Pattern FORM =
      Pattern.compile("(?s)(?:(.*?)(?::(\\d{1,9}))?(?::\\d+)?: )?(?:error|warning): (.*)");

  public static Complaint of(String message) {
    Matcher parts = FORM.matcher(message);
    return parts.matches()
        ? new Complaint(
            Strings.nullToEmpty(parts.group(1)),
            parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)),
            parts.group(3))
        : new Complaint("", 0, message);
  }

  public static Complaint of(InputException fault) {
    return of(fault.getMessage());
  }

  /** With the file's name but not its folder. */
  @Override
  public String toString() {
    String place = file.replaceFirst(".*[/\\\\]", "") + (line > 0 ? ", line " + line : "");
    return place.isEmpty()
        ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1)
        : place + ": " + text;
  }

  public void show(Shell parent, String title) {
    MessageDialog.openError(parent, title, LegacyActionTools.escapeMnemonics(toString()));
  }
}
