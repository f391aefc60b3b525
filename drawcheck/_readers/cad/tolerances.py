"""TOLERANCE, drawn out into its cells and their text."""

import re

from drawcheck._readers.cad.affine import Affine, placement
from drawcheck._readers.cad.database import Record
from drawcheck._readers.cad.entity import Entity
from drawcheck._readers.cad.mtext import Lettering, paragraphs
from drawcheck._readers.cad.shapes import rectangle
from drawcheck._readers.cad.styles import Styles
from drawcheck._readers.cad.texts import text_plane
from drawcheck._readers.cad.typesetting import line_of
from drawcheck._sheet import GroupKind, Stroke, TextRun

_ROW_END = re.compile(r"\^J|\n|\\P")
_CELL_END = re.compile("%%v", re.IGNORECASE)


def tolerance(record: Record, styles: Styles) -> Entity:
    lettering = styles.dimension_lettering(styles.dimension_style(record))
    return _drawn(record.text(1), lettering, text_plane(record), record.ref)


def _drawn(content: str, lettering: Lettering, place: Affine, ref: str) -> Entity:
    """The origin of `place` is the middle of the first row's left side. Empty cells are not drawn."""
    height = lettering.height
    runs, strokes = [], []
    for index, row in enumerate(_ROW_END.split(content)):
        row_place = placement((0.0, -2 * height * index)).then(place)
        left = 0.0
        for cell in _CELL_END.split(row):
            line = line_of([piece for each in paragraphs(cell, lettering) for piece in each.pieces], height)
            if not line.text:
                continue
            right = left + max(line.span + height, 2 * height)
            origin = (left + right - line.width) / 2, -height / 2
            run = TextRun(text=line.text, origin=origin, height=height, width=line.width, anchor=0.5, ref=ref)
            runs.append(row_place.run(run))
            strokes.append(Stroke(points=row_place.points(rectangle(left, -height, right, height)), ref=ref))
            left = right
    return Entity(kind=GroupKind.FRAME, runs=runs, strokes=strokes)
