"""The dock panel: runs a check and lists what came of it."""

from __future__ import annotations

import traceback
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Callable

import FreeCAD
import FreeCADGui

from drawcheck_freecad.collector import collect
from drawcheck_freecad.window import selection
from drawcheck_freecad.window.checker import Checker
from drawcheck_freecad.window.facts import FactsDialog, facts_of, keep_facts
from drawcheck_freecad.window.qt import QtCore, QtGui, QtWidgets, complain, language, say

_ICONS = {
    "error": "SP_MessageBoxCritical",
    "warning": "SP_MessageBoxWarning",
    "note": "SP_MessageBoxInformation",
    "unjudged": "SP_MessageBoxQuestion",
}
_panels: list[Panel] = []


def check_active_document() -> None:
    if not _panels:
        _panels.append(Panel())
        FreeCADGui.getMainWindow().addDockWidget(QtCore.Qt.RightDockWidgetArea, _panels[0])
    _panels[0].show()
    _panels[0].raise_()
    _panels[0].check()


class Panel(QtWidgets.QDockWidget):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__("drawcheck")
        self.setObjectName("drawcheck_panel")
        # It lasts as long as FreeCAD does, since a browser may have the report open.
        self._folder = TemporaryDirectory(prefix="drawcheck-")
        self._report = Path(self._folder.name) / "report.html"
        self._checker = Checker(self, self._show_answer, self._fail)
        self._document_name = ""
        self._rows: list[dict[str, Any]] = []
        self._known_facts: list[dict[str, Any]] = []

        self._summary = QtWidgets.QLabel(objectName="summary", wordWrap=True)
        self._summary.setTextFormat(QtCore.Qt.PlainText)
        self._list = QtWidgets.QListWidget(objectName="findings", wordWrap=True, spacing=2, alternatingRowColors=True)
        self._list.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self._list.setTextElideMode(QtCore.Qt.ElideNone)
        self._list.currentRowChanged.connect(self._select)
        self._list.itemClicked.connect(lambda item: self._select(self._list.row(item)))
        buttons = QtWidgets.QHBoxLayout()
        self._again = _button(buttons, "again", say("Check again", "Проверить снова"), self.check)
        self._open = _button(buttons, "report", say("Open the report", "Открыть отчёт"), self._open_report)
        self._facts = _button(buttons, "facts", say("Facts…", "Данные…"), self._edit_facts)
        self.setWidget(QtWidgets.QWidget())
        layout = QtWidgets.QVBoxLayout(self.widget())
        layout.addWidget(self._summary)
        layout.addWidget(self._list)
        layout.addLayout(buttons)

    def check(self) -> None:
        if not self._again.isEnabled():
            return
        document = FreeCAD.ActiveDocument
        self._rows = []
        self._list.clear()
        self._set_state(say("Checking…", "Проверка…"), busy=True)
        if document is None:
            self._fail(say("Open a document to check.", "Откройте документ для проверки."), "")
            return
        self._document_name = document.Name
        try:
            collected = collect(document, self._report.with_name("document"), breathe=_repaint)
        except Exception as error:
            self._fail(
                say("The document could not be read: ", "Не удалось прочитать документ: ") + str(error),
                traceback.format_exc(),
            )
            return
        name = document.FileName or str(self._report.with_name("unsaved") / document.Label)
        options = [f"--document={name}", f"--output={self._report}", f"--lang={language()}"]
        facts = [f"--set={key}={value}" for key, value in facts_of(document).items()]
        self._checker.start(["freecad", "judge", str(collected), *options, *facts])

    def _document(self) -> Any:
        """The one that was checked, unless it has been closed."""
        return FreeCAD.listDocuments().get(self._document_name)

    def _set_state(self, summary: str, *, busy: bool = False, has_report: bool = False) -> None:
        self._summary.setText(summary)
        self._again.setEnabled(not busy)
        self._facts.setEnabled(not busy)
        self._open.setEnabled(has_report)

    def _show_answer(self, answer: dict[str, Any]) -> None:
        self._rows, self._known_facts = answer["rows"], answer["facts"]
        for row in self._rows:
            item = QtWidgets.QListWidgetItem(row["text"], self._list)
            item.setIcon(
                self.style().standardIcon(getattr(QtWidgets.QStyle, _ICONS.get(row["kind"], "SP_FileDialogInfoView")))
            )
        self._set_state(answer["summary"], has_report=True)

    def _fail(self, message: str, details: str) -> None:
        self._set_state(say("Not checked. ", "Не проверено. ") + message)
        complain(message, details)

    def _select(self, number: int) -> None:
        if 0 <= number < len(self._rows) and self._document():
            selection.show(self._document(), self._rows[number])
            # Showing the page takes the keyboard, and the arrow keys should go on stepping through the list.
            self._list.setFocus()

    def _open_report(self) -> None:
        if not QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(self._report))):
            complain(say("No browser opened the report: ", "Не удалось открыть отчёт в браузере: ") + str(self._report))

    def _edit_facts(self) -> None:
        document = self._document()
        if document is None:
            return
        dialog = FactsDialog(self, self._known_facts, facts_of(document))

        def apply() -> None:
            keep_facts(document, dialog.values())
            self.check()

        dialog.accepted.connect(apply)
        dialog.open()


def _button(row: Any, name: str, text: str, pressed: Callable[[], None]) -> Any:
    button = QtWidgets.QPushButton(text, objectName=name)
    button.clicked.connect(lambda *_: pressed())
    row.addWidget(button)
    return button


def _repaint() -> None:
    """Clicks wait, so that the document cannot change while it is read."""
    QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)
