"""Shows how far a run has come: a bar in a terminal, or now and then a line in a log."""

import shutil
import threading
import time
from datetime import timedelta
from typing import TextIO

from drawcheck.model import Language, Text

_BAR_WIDTH = 24
_SECONDS_BETWEEN_BARS = 0.2
_SECONDS_BETWEEN_LINES = 15.0

_SEARCHING = Text("looking for drawings: {found} found", "поиск чертежей: найдено {found}")
_DONE = Text("{done} of {total}", "{done} из {total}")
_LEFT = Text("{done} of {total}, {time} left", "{done} из {total}, осталось {time}")


class Progress:
    """With no stream it only counts."""

    def __init__(self, stream: TextIO | None = None, language: Language = "en") -> None:
        self._stream = stream
        self._language = language
        self._in_place = bool(stream and stream.isatty())
        self._interval = _SECONDS_BETWEEN_BARS if self._in_place else _SECONDS_BETWEEN_LINES
        self._lock = threading.Lock()
        self._shown_at = time.monotonic()
        self._shown_width = 0
        self._checks_began: float | None = None
        self._searching = True
        self.total = self.checked = self.reused = 0

    def found(self) -> None:
        self.total += 1
        self.show()

    def count(self, *, reused: bool) -> None:
        """One file is done. Any thread may tell."""
        with self._lock:
            if reused:
                self.reused += 1
                return
            self.checked += 1
            self._checks_began = self._checks_began or time.monotonic()

    def end_search(self) -> None:
        self._searching = False

    def show(self) -> None:
        if self._stream and self.total > 1 and time.monotonic() - self._shown_at >= self._interval:
            self._shown_at = time.monotonic()
            line = self._line()[: shutil.get_terminal_size().columns - 1]
            self._stream.write(f"\r{line:<{self._shown_width}}" if self._in_place else f"{line}\n")
            self._stream.flush()
            self._shown_width = len(line) if self._in_place else 0

    def hide(self) -> None:
        """Clear the terminal's line for other output."""
        if self._stream and self._shown_width:
            self._stream.write(f"\r{'':<{self._shown_width}}\r")
            self._stream.flush()
            self._shown_width, self._shown_at = 0, 0.0

    def _line(self) -> str:
        if self._searching:
            return _SEARCHING.format(found=self.total)(self._language)
        done = self.checked + self.reused
        filled = _BAR_WIDTH * done // self.total
        left = self._time_left(self.total - done)
        words = (_DONE if left is None else _LEFT).format(done=done, total=self.total, time=str(left))
        return f"{'█' * filled:░<{_BAR_WIDTH}} {words(self._language)}"

    def _time_left(self, files: int) -> timedelta | None:
        """Stored results take no time, so the pace is that of the files that were checked."""
        if self._checks_began is None or self.checked < 2:
            return None
        return timedelta(seconds=round(files * (time.monotonic() - self._checks_began) / (self.checked - 1)))
