"""Coloured lines for a terminal. Plain escape codes, since importing Rich would slow every check."""

import os
import sys
from enum import StrEnum
from typing import TextIO

from drawcheck._reports.wording import printable


class Style(StrEnum):
    BOLD = "1"
    DIM = "2"
    RED = "1;31"
    GREEN = "1;32"
    YELLOW = "1;33"
    MAGENTA = "35"
    CYAN = "1;36"


class Terminal:
    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._coloured = _takes_colour(stream)

    def line(self, *parts: str | tuple[str, Style]) -> None:
        """Print the parts side by side. Nothing in them is obeyed, be it markup or a control character."""
        self._stream.write("".join(map(self._painted, parts)).rstrip() + "\n")

    def _painted(self, part: str | tuple[str, Style]) -> str:
        if isinstance(part, str):
            return printable(part)
        text, style = part
        return f"\x1b[{style}m{printable(text)}\x1b[0m" if self._coloured and text else printable(text)


def _takes_colour(stream: TextIO) -> bool:
    if os.environ.get("NO_COLOR") or stream not in (sys.stdout, sys.stderr):
        return False
    if os.environ.get("FORCE_COLOR"):
        return True
    return stream.isatty() and os.environ.get("TERM") != "dumb" and _escape_codes_enabled(stream)


def _escape_codes_enabled(stream: TextIO) -> bool:
    if sys.platform == "win32":
        import ctypes
        import msvcrt

        virtual_terminal_processing = 4
        kernel, mode = ctypes.windll.kernel32, ctypes.c_ulong()
        console = ctypes.c_void_p(msvcrt.get_osfhandle(stream.fileno()))
        return bool(
            kernel.GetConsoleMode(console, ctypes.byref(mode))
            and kernel.SetConsoleMode(console, mode.value | virtual_terminal_processing)
        )
    return True
