"""Makes standard output and standard error fit to take any text."""

import codecs
import io
import os
import sys
from pathlib import Path

_STAND_INS = dict(zip("Ø⌀×′″“”«»—–…·█░µ", 'DDx\'"""""--.|#.u', strict=True)) | {"±": "+/-", "Ⓜ": "(M)", "Ⓛ": "(L)"}


def prepare_streams() -> None:
    """A pipe gets UTF-8: Windows would give it the ANSI code page, which has no Ø. A terminal keeps its encoding."""
    for name in "stdout", "stderr":
        stream = getattr(sys, name)
        if stream is None:  # It is closed, or the program has no console.
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8", errors="replace"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors=__name__, newline="\n")


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """For a sign that the terminal's code page lacks."""
    assert isinstance(error, UnicodeEncodeError), "these streams are only written"
    sign = error.object[error.start]
    return _STAND_INS.get(sign) or ascii(sign)[1:-1], error.start + 1


codecs.register_error(__name__, _stand_in)
