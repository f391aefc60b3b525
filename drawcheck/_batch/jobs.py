"""What a worker does with one file's bytes, and the form in which settings and reports travel."""

import json
import zlib
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any, TypeVar

import msgspec

from drawcheck._checking import Mishap, judged, read_source, unreadable
from drawcheck._engine.settings import Layer, Settings
from drawcheck._sheet import Sheet
from drawcheck.model import Unreadable

T = TypeVar("T")


def check_content(data: bytes, layers: str) -> bytes:
    """The packed report, with no path. What another try might change is raised, so that it is never stored."""
    settings = parsed(layers)
    try:
        return packed(judged("", read_source(data, settings), settings))
    except Unreadable as error:
        # A FreeCAD file, which is a ZIP, is read by FreeCAD, and that may be installed tomorrow.
        if isinstance(error, Mishap) or data.startswith(b"PK"):
            raise
        return packed(unreadable("", error.cause, settings.language))


def sheets_of(data: bytes, layers: str) -> Sequence[Sheet]:
    return read_source(data, parsed(layers), pictures=True).sheets


def written(layers: Iterable[Layer]) -> str:
    return json.dumps([layer for layer in layers if layer], default=_plain)


@lru_cache(maxsize=64)
def parsed(layers: str) -> Settings:
    return Settings.parse(*json.loads(layers))


def packed(value: object) -> bytes:
    return zlib.compress(json.dumps(msgspec.to_builtins(value, enc_hook=_plain)).encode(), 1)


def unpacked(data: bytes, kind: type[T]) -> T:
    text = zlib.decompress(data)
    try:
        return msgspec.json.decode(text, type=kind)
    except msgspec.DecodeError:
        # The quick decoder refuses NaN and half of a surrogate pair, and a damaged drawing may hold both.
        return msgspec.convert(json.loads(text), kind)


def _plain(value: Any) -> object:
    if hasattr(value, "tolist"):  # NumPy's numbers
        return value.tolist()
    return dict(value) if isinstance(value, Mapping) else str(value)
