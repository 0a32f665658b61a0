package org.eix.transform.ui.internal;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** An editor of a workspace file that is no text editor. */
abstract class FileForm extends EditorPart {
  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IFileEditorInput)) {
      throw new PartInitException(input.getName() + " is not in a project");
    }
    setSite(site);
    setInput(input);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException();
  }

  final IFile file() {
    return ((IFileEditorInput) getEditorInput()).getFile();
  }
}
