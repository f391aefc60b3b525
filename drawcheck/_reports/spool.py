"""Holds, on disk, the part of a report that must wait for the last file."""

import json
from collections.abc import Iterable, Iterator
from tempfile import TemporaryFile
from typing import Self


class Spool:
    def __enter__(self) -> Self:
        self._file = TemporaryFile("w+", encoding="ascii")
        return self

    def __exit__(self, *_: object) -> None:
        self._file.close()

    def extend(self, pieces: Iterable[str]) -> None:
        self._file.writelines(f"{json.dumps(piece)}\n" for piece in pieces)

    def __iter__(self) -> Iterator[str]:
        self._file.seek(0)
        return map(json.loads, self._file)
