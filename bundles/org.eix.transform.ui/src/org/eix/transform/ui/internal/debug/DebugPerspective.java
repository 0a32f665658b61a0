package org.eix.transform.ui.internal.debug;

import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eix.workbench.internal.app.BuildingPerspective;
import org.eix.workbench.internal.project.Opener;
import org.eix.workbench.internal.support.Ui;

/** The layout while a conversion stands still. */
public final class DebugPerspective implements IPerspectiveFactory {
  private static final String ID = "org.eix.transform.ui.perspective";
  private static final String VALUES = ID + ".values";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout values = layout.createFolder(VALUES, IPageLayout.RIGHT, 0.64f, editors);
    values.addView(IDebugUIConstants.ID_VARIABLE_VIEW);
    values.addView(IDebugUIConstants.ID_EXPRESSION_VIEW);
    values.addView(IDebugUIConstants.ID_BREAKPOINT_VIEW);
    layout.addView(Opener.SCENE_VIEW, IPageLayout.BOTTOM, 0.56f, VALUES);
    layout.addView(IDebugUIConstants.ID_DEBUG_VIEW, IPageLayout.TOP, 0.28f, editors);
  }

  static void show() {
    switchTo(ID);
  }

  static void leave() {
    switchTo(BuildingPerspective.ID);
    Ui.page().setEditorAreaVisible(Ui.page().getEditorReferences().length > 0);
  }

  private static void switchTo(String id) {
    if (!id.equals(Ui.page().getPerspective().getId())) {
      Ui.page()
          .setPerspective(
              PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
      if (ID.equals(id)) {
        Ui.page().setEditorAreaVisible(true);
        Ui.attempt("Debug", () -> Ui.page().showView(IDebugUIConstants.ID_DEBUG_VIEW));
      }
    }
  }
}
