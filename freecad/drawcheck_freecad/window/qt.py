"""FreeCAD's own PySide, which wraps Qt 5 or Qt 6, and the two things that every window here needs."""

from __future__ import annotations

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui.
    QtWidgets = QtGui

__all__ = ["QtCore", "QtGui", "QtWidgets", "complain", "language", "preferences", "say"]

preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/drawcheck")


def language() -> str:
    """FreeCAD's own, unless the preference `Language` says `en` or `ru`."""
    chosen = preferences.GetString("Language", "")
    return str(chosen) if chosen in ("en", "ru") else "ru" if FreeCADGui.getLocale() == "Russian" else "en"


def say(en: str, ru: str) -> str:
    return ru if language() == "ru" else en


def complain(message: str, details: str = "") -> None:
    box = QtWidgets.QMessageBox(QtWidgets.QMessageBox.Warning, "drawcheck", message, parent=FreeCADGui.getMainWindow())
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setDetailedText(details)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.open()
