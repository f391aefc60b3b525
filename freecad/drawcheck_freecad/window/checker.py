"""Runs the installed drawcheck, without holding up FreeCAD's window."""

from __future__ import annotations

import json
import shutil
from typing import Any, Callable

from drawcheck_freecad import ADDON_FOLDER
from drawcheck_freecad.window.qt import QtCore, preferences, say

#: Of the record that `drawcheck freecad install` writes, and of the checker's answer.
_VERSION = 1
_USUAL_SECONDS = 120


class Checker:
    """One run at a time. It ends in `answered` with the answer, or in `failed` with a message and its details."""

    def __init__(self, parent: Any, answered: Callable[[Any], None], failed: Callable[[str, str], None]) -> None:
        self._answered, self._failed = answered, failed
        self._process = QtCore.QProcess(parent)
        self._process.finished.connect(lambda *_: self._finished())
        self._process.errorOccurred.connect(self._errored)
        self._timer = QtCore.QTimer(parent)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._timed_out)

    def start(self, arguments: list[str]) -> None:
        command = _command()
        if not command:
            self._failed(_missing("drawcheck"), "")
            return
        # FreeCAD's own Python settings would break, or silently change, the checker's.
        environment = QtCore.QProcessEnvironment.systemEnvironment()
        for name in environment.keys():  # noqa: SIM118
            if name.upper().startswith("PYTHON"):
                environment.remove(name)
        self._process.setProcessEnvironment(environment)
        self._timer.start(1000 * max(preferences.GetInt("Seconds", _USUAL_SECONDS), 1))
        self._process.start(command[0], [*command[1:], *arguments])

    def _timed_out(self) -> None:
        self._process.kill()

    def _errored(self, error: Any) -> None:
        if error == QtCore.QProcess.FailedToStart:
            self._timer.stop()
            self._failed(_missing(self._process.program()), self._process.errorString())

    def _finished(self) -> None:
        was_in_time = self._timer.isActive()
        self._timer.stop()
        output = self._process.readAllStandardOutput().data()
        errors = self._process.readAllStandardError().data().decode("utf-8", "replace").strip()
        try:
            answer = json.loads(output)
        except ValueError:
            answer = None
        if isinstance(answer, dict) and answer.get("version") == _VERSION:
            self._answered(answer)
        else:
            self._failed(self._cause(was_in_time, answer is not None, errors), errors)

    def _cause(self, was_in_time: bool, has_answer: bool, errors: str) -> str:
        if not was_in_time:
            seconds = self._timer.interval() // 1000
            return say(
                f"drawcheck did not answer within {seconds} s and was stopped.",
                f"drawcheck не ответил за {seconds} с и был остановлен.",
            )
        if has_answer:
            return say(
                "The add-on does not match the installed drawcheck. Run “drawcheck freecad install” again.",
                "Дополнение не подходит к установленному drawcheck. Повторите команду «drawcheck freecad install».",
            )
        code = self._process.exitCode()
        last_line = errors.rpartition("\n")[2]
        if code == 2 and self._process.exitStatus() == QtCore.QProcess.NormalExit and last_line:
            return last_line
        return say(f"drawcheck crashed (code {code}).", f"drawcheck завершился сбоем (код {code}).") + f"\n{last_line}"


def _command() -> list[str]:
    """As recorded at installation, or else whatever is on the PATH."""
    try:
        record = json.loads((ADDON_FOLDER / "checker.json").read_text(encoding="utf-8"))
        if record["version"] == _VERSION:
            return [str(word) for word in record["command"]]
    except (OSError, ValueError, KeyError, TypeError):
        pass
    found = shutil.which("drawcheck")
    return [found] if found else []


def _missing(program: str) -> str:
    return say(
        f"The checker was not found: {program}\nInstall drawcheck, then run “drawcheck freecad install”.",
        f"Программа проверки не найдена: {program}\nУстановите drawcheck и выполните «drawcheck freecad install».",
    )
