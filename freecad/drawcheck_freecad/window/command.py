"""The command and its toolbar, which stays in every workbench."""

from __future__ import annotations

import FreeCAD
import FreeCADGui

from drawcheck_freecad import ADDON_FOLDER
from drawcheck_freecad.window.qt import QtCore, QtGui, QtWidgets, say

NAME = "Drawcheck_Check"
_ICON = str(ADDON_FOLDER / "drawcheck.svg")


class CheckCommand:
    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": _ICON, "MenuText": _title(), "ToolTip": _tip()}

    def IsActive(self) -> bool:
        return FreeCAD.ActiveDocument is not None

    def Activated(self) -> None:
        from drawcheck_freecad.window.panel import check_active_document

        check_active_document()


def register() -> None:
    FreeCADGui.addCommand(NAME, CheckCommand())
    window = FreeCADGui.getMainWindow()
    toolbar = QtWidgets.QToolBar("drawcheck", window)
    toolbar.setObjectName("drawcheck")
    action = toolbar.addAction(QtGui.QIcon(_ICON), _title())
    action.setToolTip(_tip())
    action.triggered.connect(lambda *_: CheckCommand().Activated())
    window.addToolBar(toolbar)

    def show() -> None:
        toolbar.toggleViewAction().setVisible(True)
        toolbar.show()

    # Each change of workbench hides the toolbars that the new one does not list.
    window.workbenchActivated.connect(lambda *_: QtCore.QTimer.singleShot(0, show))


def _title() -> str:
    return say("Check the drawing", "Проверить чертёж")


def _tip() -> str:
    return say("Check the drawing against GOST standards", "Проверить чертёж на соответствие ГОСТ")
