"""Annotations, rich text, spreadsheet views and symbols."""

from __future__ import annotations

import re
from html import unescape
from typing import Any

from drawcheck_freecad.collector.items import (
    DATUM_LETTER,
    LETTER_HEIGHT,
    Box,
    Item,
    bounds,
    box_round,
    text_size,
    unread,
    words,
)
from drawcheck_freecad.collector.objects import is_a, position_of, scale_of
from drawcheck_freecad.collector.svg import CAPITAL_HEIGHT, Figure

_PICTURE = words(
    "this is a picture or a symbol, whose meaning is not read; draw frames and datums as balloons",
    "это рисунок или символ, его смысл не читается; рамки допусков и базы выполняйте позиционными выносками",
)
_PIXELS_PER_MM = 3.78
_ROUGHNESS = re.compile(r"R ?(?:a|z|max) ?\d.*", re.IGNORECASE)


def annotation_item(annotation: Any) -> Item | None:
    height = CAPITAL_HEIGHT * float(annotation.TextSize)
    return _text_item(annotation, "\n".join(annotation.Text), height)


def rich_text_item(annotation: Any) -> Item | None:
    item = _text_item(annotation, plain_text(annotation.AnnoText), LETTER_HEIGHT)
    if item and annotation.ShowFrame and DATUM_LETTER.fullmatch(item["text"].strip()):
        item.update(kind="datum", certain=False)
    return item


def plain_text(html: str) -> str:
    """The lines of Qt's rich text. A numbered list prints its numbers."""

    def numbered(found: re.Match[str]) -> str:
        before, *entries = re.split(r"<li\b[^>]*>", found[0])
        return before + "".join(f"{number}. {entry}" for number, entry in enumerate(entries, 1))

    body = re.sub(r"<head\b.*?</head>", "", " ".join(html.splitlines()) if "<" in html else html, flags=re.DOTALL)
    body = re.sub(r"<ol\b.*?</ol>", numbered, body)
    body = re.sub(r"<br\b[^>]*>|</(?:p|li|tr|div|h\d)>", "\n", body)
    return "\n".join(filter(None, map(str.strip, unescape(re.sub(r"<[^>]*>", "", body)).splitlines())))


def spreadsheet_item(view: Any) -> Item:
    """The cells as the view prints them, which is not always as the sheet holds them."""
    figure = Figure(view.Symbol)
    texts = dict(figure.cells)
    columns, rows = sorted({corner.real for corner in texts}), sorted({corner.imag for corner in texts})
    cells = [[texts.get(complex(x, y), "") for x in columns] for y in rows]
    return {"kind": "table", "ref": view.Name, "rows": cells, "box": _symbol_box(view, figure)}


def picture_item(view: Any) -> Item:
    """A symbol that says `Ra 1,6` is a roughness sign. Any other may be a frame or a datum that is not read."""
    if not is_a(view, "DrawViewSymbol"):
        return unread(view.Name, _PICTURE, view.Label, box=box_round(position_of(view), text_size([view.Label])))
    figure = Figure(view.Symbol)
    texts = [text.strip() for text in view.EditableTexts or [each.text for each in figure.letterings] if text.strip()]
    box = box_round(position_of(view), text_size(texts[:1] or [view.Label]))
    signs = [text for text in texts if _ROUGHNESS.fullmatch(text)]
    if len(signs) == 1:
        return {"kind": "text", "ref": view.Name, "text": signs[0], "box": box}
    return unread(view.Name, _PICTURE, " ".join(texts) or view.Label, box=box)


def _text_item(annotation: Any, text: str, height: float) -> Item | None:
    box = box_round(position_of(annotation), text_size(text.splitlines(), height))
    return {"kind": "text", "ref": annotation.Name, "text": text, "box": box} if text.strip() else None


def _symbol_box(view: Any, figure: Figure) -> Box:
    left, top, right, bottom = bounds([0j, *(point for line in figure.lines for point in line)])
    return box_round(position_of(view), complex(right - left, bottom - top) * scale_of(view) / _PIXELS_PER_MM)
