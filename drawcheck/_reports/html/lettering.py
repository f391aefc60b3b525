"""A line of a drawing's text as SVG. Drafting signs are drawn as strokes, since few fonts have them."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape

from markupsafe import Markup

from drawcheck._reports.wording import printable
from drawcheck.model import Characteristic
from drawcheck.model.stacks import STACK

#: Everything here is in tenths of a capital's height, from the left end of the baseline, with y downwards.
CAPITAL = 10
_SIGN_WIDTH = 12
_STACK_SCALE = 0.65
#: Past this, letters are spaced out and not widened.
_MOST_STRETCHED = 2.3
_UPPER_BASELINE, _LOWER_BASELINE = -6.5, 1.5


def _ring(radius: float) -> str:
    return f"M{6 - radius:g} -5a{radius} {radius} 0 1 0 {2 * radius} 0a{radius} {radius} 0 1 0 {-2 * radius} 0"


def _arrow(x: float) -> str:
    return f"M{x:g} 0l6 -10l-3.3 3.2l2 1.2l1.3 -4.4"


_CHARACTERISTICS = {
    Characteristic.STRAIGHTNESS: "M0 -5h12",
    Characteristic.FLATNESS: "M0 -1h8l4 -8h-8z",
    Characteristic.ROUNDNESS: _ring(4.5),
    Characteristic.CYLINDRICITY: f"{_ring(3.2)}M0 0l4.6 -10M7.4 0l4.6 -10",
    Characteristic.LONGITUDINAL_PROFILE: "M0 -3h12M0 -7h12",
    Characteristic.PARALLELISM: "M1 0l5 -10M6 0l5 -10",
    Characteristic.PERPENDICULARITY: "M1 0h10M6 0v-10",
    Characteristic.ANGULARITY: "M11 -9l-10 9h10",
    Characteristic.COAXIALITY: _ring(5) + _ring(2.6),
    Characteristic.SYMMETRY: "M0 -5h12M3 -8h6M3 -2h6",
    Characteristic.POSITION: f"{_ring(3.4)}M0.5 -5h11M6 0.5v-11",
    Characteristic.AXIS_INTERSECTION: "M1 0l10 -10M1 -10l10 10",
    Characteristic.CIRCULAR_RUNOUT: _arrow(3),
    Characteristic.TOTAL_RUNOUT: f"{_arrow(0)}{_arrow(6)}M0 0h6",
    Characteristic.LINE_PROFILE: "M0 -2a6 6 0 0 1 12 0",
    Characteristic.SURFACE_PROFILE: "M0 -2a6 6 0 0 1 12 0z",
}
_SIGNS = {characteristic.symbol: path for characteristic, path in _CHARACTERISTICS.items()} | {
    "□": "M2 0h8v-8h-8z",
    "⌴": "M1 -8v8h10v-8",
    "⌵": "M1 -8l5 8l5 -8",
    "↧": "M1 -10h10M6 -10v10M3 -4l3 4l3 -4",
    "⌲": "M1 -9l10 4l-10 4z",
    "▷": "M1 -9l10 4l-10 4z",
    "◁": "M11 -9l-10 4l10 4z",
    "⌳": "M1 0v-6l10 6z",
}
_SIGN = re.compile(f"([{''.join(_SIGNS)}Ⓐ-Ⓩ])")
_DIAMETERS = str.maketrans("⌀∅", "ØØ")


@dataclass(frozen=True)
class _Piece:
    text: str
    x: float
    width: float
    baseline: float = 0
    scale: float = 1


def lettered(text: str, width: float) -> str:
    """The line, stretched or squeezed to `width`."""
    pieces = list(_pieces(printable(text).translate(_DIAMETERS)))
    stretch = width / (max((piece.x + piece.width for piece in pieces), default=0) or 1)
    return "".join(_drawn(piece, stretch) for piece in pieces if piece.text.strip())


def with_signs(text: str) -> Markup:
    """Running text as HTML, its signs drawn."""
    sign = '<svg class="sign" viewBox="-1 -12 14 14" role="img" aria-label="{}">{}</svg>'
    return Markup(_SIGN.sub(lambda found: sign.format(found[0], _sign(found[0])), escape(printable(text))))


def _pieces(text: str) -> Iterator[_Piece]:
    x = 0.0
    parts = STACK.split(text)
    for plain, upper, lower in zip(parts[::3], [*parts[1::3], ""], [*parts[2::3], ""], strict=True):
        for part in filter(None, _SIGN.split(plain)):
            yield _Piece(part, x, _width(part))
            x += _width(part)
        for half, baseline in (upper, _UPPER_BASELINE), (lower, _LOWER_BASELINE):
            yield _Piece(half, x, _width(half) * _STACK_SCALE, baseline, _STACK_SCALE)
        x += max(_width(upper), _width(lower)) * _STACK_SCALE


def _width(text: str) -> float:
    """Rough, as it only shares the line's width among its pieces."""
    return _SIGN_WIDTH if _SIGN.fullmatch(text) else sum(3.5 if each in " .,:;()'1il-" else 6.5 for each in text)


def _drawn(piece: _Piece, stretch: float) -> str:
    x, width = piece.x * stretch, piece.width * stretch
    if _SIGN.fullmatch(piece.text):
        # A sign keeps its shape, in the middle of its place.
        return f'<g class="sign" transform="translate({x + (width - _SIGN_WIDTH) / 2:.1f})">{_sign(piece.text)}</g>'
    small = "" if piece.scale == 1 else f' y="{piece.baseline}" class="small"'
    fitting = ' lengthAdjust="spacingAndGlyphs"' if stretch < _MOST_STRETCHED else ""
    return f'<text x="{x:.1f}"{small} textLength="{width:.1f}"{fitting}>{escape(piece.text)}</text>'


def _sign(sign: str) -> str:
    if sign in _SIGNS:
        return f'<path d="{_SIGNS[sign]}"/>'
    return f'<path d="{_ring(5.6)}"/><text x="6" y="-2">{unicodedata.normalize("NFKC", sign)}</text>'
