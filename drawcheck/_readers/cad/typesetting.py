"""Sets paragraphs into printed lines."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from drawcheck._readers.cad.affine import Affine
from drawcheck._readers.cad.mtext import Lettering, Paragraph, Piece, paragraphs
from drawcheck._sheet import TextRun

#: Baseline to baseline, in cap heights.
_LINE_PITCH = 5 / 3
#: Widths are estimates, so a line is broken only when it is plainly too long for its box.
_SURELY_TOO_LONG = 1.12
_FITS = 1.04
_WORD = re.compile(r"[^ ]+ *| +")

TOP_LEFT, MIDDLE_CENTRE, BOTTOM_CENTRE = 1, 5, 8


class Line(NamedTuple):
    """A printed line. `indent` is the width of the spaces before it, and `span` its width with all spaces."""

    text: str
    height: float
    width: float
    indent: float
    span: float


class TextBox(NamedTuple):
    #: 1 to 9: top left to bottom right, by rows.
    attachment: int = TOP_LEFT
    #: Zero for text that never wraps.
    width: float = 0.0
    spacing: float = 1.0


def typeset(raw: str, lettering: Lettering, box: TextBox, place: Affine, ref: str) -> list[TextRun]:
    """Formatted text, whose attachment point is the origin of `place`."""
    row, column = divmod(min(max(box.attachment, 1), 9) - 1, 3)
    side = column / 2
    lines: list[tuple[Line, float, float]] = []
    depth = 0.0
    for paragraph in paragraphs(raw, lettering):
        anchor = side if paragraph.justification is None or not box.width else paragraph.justification
        for pieces in _wrapped(paragraph, box.width):
            line = line_of(pieces, paragraph.height)
            depth += line.height * (_LINE_PITCH * box.spacing if lines else 1)
            lines.append((line, anchor, depth))
    return [
        place.run(
            TextRun(
                text=line.text,
                origin=((anchor - side) * box.width - anchor * line.span + line.indent, depth * row / 2 - baseline),
                height=line.height,
                width=line.width,
                anchor=anchor,
                ref=ref,
            )
        )
        for line, anchor, baseline in lines
        if line.text
    ]


def line_of(pieces: list[Piece], empty_height: float) -> Line:
    whole = "".join([piece.text for piece in pieces])
    text = whole.strip(" ")
    span = sum([piece.width for piece in pieces])
    inked = [piece for piece in pieces if piece.text.strip(" ")]
    if not inked:
        return Line("", empty_height, 0.0, 0.0, span)
    height = max([piece.lettering.height for piece in [each for each in inked if not each.stacked] or inked])
    indent = pieces[0].lettering.width(" ") * (len(whole) - len(whole.lstrip(" ")))
    tail = pieces[-1].lettering.width(" ") * (len(whole) - len(whole.rstrip(" ")))
    return Line(text, height, max(span - indent - tail, inked[0].lettering.width(".")), indent, span)


def _wrapped(paragraph: Paragraph, width: float) -> Iterator[list[Piece]]:
    if width <= 0 or sum(piece.width for piece in paragraph.pieces) <= width * _SURELY_TOO_LONG:
        yield paragraph.pieces
        return
    line: list[Piece] = []
    filled, inked = 0.0, False
    for word in _words(paragraph.pieces):
        measured = line_of(word, 0.0)
        if inked and measured.text and filled + measured.width > width * _FITS:
            yield line
            line, filled = [], 0.0
        line += word
        filled += measured.span
        inked = inked or bool(measured.text)
    yield line


def _words(pieces: list[Piece]) -> Iterator[list[Piece]]:
    """Each with the spaces after it. A word may change its font halfway."""
    word: list[Piece] = []
    for piece in pieces:
        for text in [piece.text] if piece.stacked else _WORD.findall(piece.text):
            word.append(piece if piece.stacked else Piece(text, piece.lettering.width(text), piece.lettering))
            if text.endswith(" "):
                yield word
                word = []
    yield word
