"""Tells outlines, thin lines, axes and hidden lines apart by linetype and weight."""

import re
from collections import Counter

from drawcheck._readers.cad.entity import BY_LAYER, DEFAULT_WEIGHT, Look
from drawcheck._readers.cad.styles import Styles
from drawcheck._sheet import Pen

_NAMED = {
    r"K5LT_BASIC": Pen.OUTLINE,
    r"K5LT_THIN": Pen.THIN,
    r"K5LT_AX|.*(CENTER|CENTRE|DASH_?DOT|PHANTOM|DIVIDE|CHAIN|ОСЕВ|ШТРИХПУНКТ)": Pen.AXIS,
    r"K5LT_DASH|HIDDEN|DASHED|НЕВИДИМ": Pen.HIDDEN,
}
#: Hundredths of a millimetre: what an unset weight prints as, and from where a line is surely a main one.
_USUAL, _THICK = 25, 40
#: A weight with a smaller share of the lines, such as that of the sheet's border, sets no standard.
_RARE = 0.05


class Pens:
    """Weights count against each other, since SolidWorks' outline is as light as Inventor's thin line."""

    def __init__(self, styles: Styles, looks: Counter[Look]) -> None:
        self._styles = styles
        weights: Counter[int] = Counter()
        for look, count in looks.items():
            weight = styles.layer(look.layer).weight if look.weight == BY_LAYER else look.weight
            if weight > 0 or weight == DEFAULT_WEIGHT:
                weights[_printed(weight)] += count
        heaviest = max((weight for weight in weights if weights[weight] >= _RARE * weights.total()), default=0)
        self._outline = min(heaviest, _THICK) if any(weight < heaviest for weight in weights) else None

    def pen(self, linetype: str, weight: int) -> Pen:
        if named := next((pen for pattern, pen in _NAMED.items() if re.match(pattern, linetype)), None):
            return named
        dashes = self._styles.dashes(linetype)
        if any(length < 0 for length in dashes):
            return Pen.AXIS if len({length for length in dashes if length >= 0}) > 1 else Pen.HIDDEN
        if self._outline is None:
            return Pen.OUTLINE if weight >= _THICK else Pen.PLAIN
        return Pen.OUTLINE if _printed(weight) >= self._outline else Pen.THIN


def _printed(weight: int) -> int:
    return _USUAL if weight < 0 else weight
