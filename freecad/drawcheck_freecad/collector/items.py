"""The pieces of the JSON input. A point is a complex number, in mm from the page's lower left corner."""

from __future__ import annotations

import re
from typing import Any, Dict, Iterable, Sequence, Tuple

Item = Dict[str, Any]
Box = Tuple[float, float, float, float]

#: Headless FreeCAD has no fonts, so the size of a text is estimated: mm high, and a letter's width over its height.
LETTER_HEIGHT, LETTER_WIDTH = 3.5, 0.72
LINE_STEP = 1.6
DATUM_LETTER = re.compile("[A-ZА-ЯЁ][0-9]?")


def words(en: str, ru: str) -> dict[str, str]:
    return {"en": en, "ru": ru}


def unread(ref: str, reason: dict[str, str], text: str, resembles: str = "annotation", box: Box | None = None) -> Item:
    return {"kind": "unread", "ref": ref, "reason": reason, "text": text, "resembles": resembles, "box": box}


def at(vector: Any) -> complex:
    return complex(vector.x, vector.y)


def bounds(points: Iterable[complex]) -> Box:
    listed = list(points)
    xs, ys = [each.real for each in listed], [each.imag for each in listed]
    return min(xs), min(ys), max(xs), max(ys)


def box_round(centre: complex, size: complex) -> Box:
    return bounds((centre - size / 2, centre + size / 2))


def text_size(lines: Sequence[str], height: float = LETTER_HEIGHT) -> complex:
    return complex(LETTER_WIDTH * max(map(len, lines), default=0), LINE_STEP * len(lines)) * height


def nearest_in(box: Box, point: complex) -> complex:
    left, bottom, right, top = box
    return complex(min(max(point.real, left), right), min(max(point.imag, bottom), top))


def plain(value: Any) -> Any:
    """As JSON holds it: points become pairs, and the last bits of a float are dropped."""
    if isinstance(value, dict):
        return {name: plain(each) for name, each in value.items()}
    if isinstance(value, (list, tuple)):
        return [plain(each) for each in value]
    if isinstance(value, complex):
        return [round(value.real, 4), round(value.imag, 4)]
    return round(value, 6) if isinstance(value, float) else value
