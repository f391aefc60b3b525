"""Tells outlines, thin lines, axes and hidden lines apart by linetype and weight."""

import re

from drawcheck._readers.cad.styles import Styles
from drawcheck._sheet import Pen

_NAMED = {
    r"K5LT_(BASIC|MAIN|NORMAL)": Pen.OUTLINE,
    r"K5LT_(THIN|BREAK|WAVE)": Pen.THIN,
    r"K5LT_AX|.*(CENTER|CENTRE|DASH_?DOT|PHANTOM|DIVIDE|CHAIN|ОСЕВ|ШТРИХПУНКТ)": Pen.AXIS,
    r"K5LT_DASH|HIDDEN|DASHED|НЕВИДИМ": Pen.HIDDEN,
}
#: Hundredths of a millimetre. ESKD's main line is from 0.5 mm, and its thin line at most half of the main one.
_THICK = 35


def pen(linetype: str, weight: int, styles: Styles) -> Pen:
    named = next((pen for pattern, pen in _NAMED.items() if re.match(pattern, linetype)), None)
    if named:
        return named
    dashes = styles.dashes(linetype)
    if any(length < 0 for length in dashes):
        return Pen.AXIS if len({length for length in dashes if length >= 0}) > 1 else Pen.HIDDEN
    if weight <= 0:
        return Pen.PLAIN
    return Pen.OUTLINE if weight > _THICK else Pen.THIN
