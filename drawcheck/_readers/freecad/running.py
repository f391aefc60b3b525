"""Runs the add-on's collector in `freecadcmd`."""

import os
import shutil
import subprocess
from contextlib import suppress
from pathlib import Path

from drawcheck._readers.freecad.places import addon_folder, find_freecadcmd
from drawcheck._readers.reading import ReadOptions
from drawcheck.model import Text, Unreadable

#: Paths go in as ASCII literals, since FreeCAD's command line garbles others on some systems.
_SCRIPT = """\
import sys
sys.dont_write_bytecode = True
sys.path.insert(0, {addon!a})
from drawcheck_freecad.headless import main
main({document!a})
"""

_SECONDS = 300

_NOT_FOUND = Text(
    "FreeCAD is needed to read it, and freecadcmd was not found; install FreeCAD, or give the path with "
    "--set freecad=PATH",
    "для чтения нужен FreeCAD, но freecadcmd не найден; установите FreeCAD или укажите путь: --set freecad=ПУТЬ",
)
_NOT_STARTED = Text(
    "FreeCAD could not be started as {program}: {reason}", "не удалось запустить FreeCAD ({program}): {reason}"
)
_TOO_SLOW = Text(
    "FreeCAD did not read it within the limit of {seconds} s",
    "FreeCAD не прочитал файл за отведённые {seconds} с",
)
_FAILED = Text("FreeCAD could not read it: {reason}", "FreeCAD не смог прочитать файл: {reason}")
_CRASHED = Text(
    "FreeCAD ended with code {code} before it had read the file", "FreeCAD завершился с кодом {code}, не прочитав файл"
)


def collect(document: Path, options: ReadOptions) -> Path:
    """The file that the collector wrote beside the document: JSON input for pages, or STEP for a bare part."""
    folder = document.parent
    script = folder / "drawcheck_collect.py"
    script.write_text(_SCRIPT.format(addon=str(addon_folder()), document=str(document)), encoding="ascii")
    code = _run([*_command(options.freecad), script.name], folder, _SECONDS)
    if (failure := folder / "failure.txt").exists():
        raise Unreadable(_FAILED.format(reason=" ".join(failure.read_text(encoding="utf-8").split())))
    # The exit code tells nothing: it is 0 after an exception, and FreeCAD may crash on its way out.
    if (collected := next(folder.glob("collected.*"), None)) is None:
        raise Unreadable(_CRASHED.format(code=code))
    return collected


def _command(given: str | None) -> list[str]:
    if (program := given or find_freecadcmd()) is None:
        raise Unreadable(_NOT_FOUND)
    path = Path(shutil.which(program) or program).expanduser().absolute()
    return [str(path), "freecadcmd"] if path.suffix.lower() == ".appimage" else [str(path)]


def _run(command: list[str], folder: Path, seconds: float) -> int:
    # A user folder of its own keeps the user's add-ons and preferences out of the result.
    home = folder / "home"
    home.mkdir()
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    environment |= dict.fromkeys(("FREECAD_USER_HOME", "FREECAD_USER_DATA", "FREECAD_USER_TEMP"), str(home))
    try:
        process = subprocess.Popen(
            command,
            cwd=folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError as error:
        raise Unreadable(_NOT_STARTED.format(program=command[0], reason=error.strerror)) from error
    try:
        return process.wait(seconds)
    except subprocess.TimeoutExpired as error:
        raise Unreadable(_TOO_SLOW.format(seconds=f"{seconds:g}")) from error
    finally:
        if process.poll() is None:
            _stop(process)


def _stop(process: "subprocess.Popen[bytes]") -> None:
    """With its children, since `freecadcmd` may be a launcher."""
    import psutil

    with suppress(psutil.Error):
        for child in psutil.Process(process.pid).children(recursive=True):
            child.kill()
    process.kill()
    process.wait()
