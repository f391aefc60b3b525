import os
import shutil
import subprocess
from pathlib import Path

import pytest

SCRIPTS = Path(__file__).parent / "scripts"


@pytest.fixture(scope="session")
def run_script():
    """Runs a script of ours in FreeCAD, in a folder that also holds FreeCAD's throw-away user folder."""

    def run(command, script, folder):
        if not shutil.which(command[0]):
            pytest.skip(f"{command[0]} is not installed")
        home = folder / "home"
        home.mkdir(exist_ok=True)
        environment = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "FREECAD_"))}
        environment |= {"HOME": str(home), "FREECAD_USER_TEMP": str(home), "LC_ALL": "C.UTF-8"}
        # As a macro, so that FreeCAD does not import it and leave a cache beside it.
        macro = shutil.copyfile(SCRIPTS / script, folder / "script.FCMacro")
        done = subprocess.run(
            [*command, macro.name],
            cwd=folder,
            env=environment,
            capture_output=True,
            timeout=240,
            stdin=subprocess.DEVNULL,
        )
        return (done.stdout + done.stderr).decode(errors="replace")

    return run


@pytest.fixture(scope="session")
def documents(run_script, tmp_path_factory):
    folder = tmp_path_factory.mktemp("Чертежи цеха")
    output = run_script(["freecadcmd"], "build_documents.py", folder)
    assert (folder / "part.FCStd").exists(), output
    return folder
