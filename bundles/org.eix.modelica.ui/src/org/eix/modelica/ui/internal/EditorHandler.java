package org.eix.modelica.ui.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Hands the editor's commands to the active editor. */
public final class EditorHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    var editor = (ModelicaEditor) HandlerUtil.getActiveEditorChecked(event);
    var commands = new EditorCommands(editor);
    switch (event.getCommand().getId().replace("org.eix.modelica.ui.", "")) {
      case "goToDefinition" -> commands.goToDefinition(editor.caret());
      case "findReferences" -> commands.findReferences();
      case "rename" -> commands.rename();
      case "format" -> commands.format();
      case "toggleComment" -> commands.toggleComment();
      default ->
          throw new ExecutionException(
              "Not a command of the editor: " + event.getCommand().getId());
    }
    return null;
  }
}
