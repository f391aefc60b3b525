"""The text that a CAD would print for a dimension that was saved without its block."""

import re
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from math import radians

from drawcheck._readers.cad.dimension_styles import Dim, DimStyle
from drawcheck._sheet import Measure

_PREFIXES = {Measure.DIAMETER: "%%c", Measure.RADIUS: "R", Measure.ARC_LENGTH: "⌒"}
#: QCAD types the sign that AutoCAD adds by itself.
_TYPED_PREFIX = re.compile(r"(R|[Øø∅⌀]|%%[Cc]|U\+(2205|2300|00[DF]8))\s*<>")
_NO_LEADING_ZERO, _NO_TRAILING_ZEROS = 4, 8
_MINUTES_AND_SECONDS, _GRADS, _RADIANS = 1, 2, 3
_ARCHITECTURAL, _FRACTIONAL = 4, 5
_MOST_DECIMALS = 8


def dimension_text(override: str, measure: Measure, value: float, style: DimStyle) -> str:
    """As MTEXT. `value` already has the linear factor in it."""
    if override and "<>" not in override:
        return override
    if measure is Measure.ANGLE:
        computed = _toleranced(value, style, angular=True)
    else:
        if step := style[Dim.RND]:
            value = round(value / step) * step
        prefix, marked, suffix = style.text(Dim.POST).rpartition("<>")
        sign = prefix if marked and prefix else "" if _TYPED_PREFIX.search(override) else _PREFIXES.get(measure, "")
        computed = sign + _toleranced(value, style, angular=False, suffix=suffix)
        if style[Dim.ALT]:
            alternate = _decimal(value * style[Dim.ALTF], style[Dim.ALTD], 0, style)
            computed += f" [{alternate}{style.text(Dim.APOST).replace('[]', '')}]"
    return override.replace("<>", computed, 1) if override else computed


def _toleranced(value: float, style: DimStyle, angular: bool, suffix: str = "") -> str:
    def spelled(amount: float, decimals: Dim = Dim.TDEC, zeros: Dim = Dim.TZIN) -> str:
        return _angle(amount, style) if angular else _length(amount, style[decimals], int(style[zeros]), style)

    def deviation(amount: float) -> str:
        return ("+" if amount > 0 else "-") + spelled(abs(amount)) if amount else "0"

    # DIMTM holds the lower deviation with its sign reversed.
    upper, lower = style[Dim.TP], -style[Dim.TM]
    if style[Dim.LIM] and not style[Dim.TOL]:
        return _stack(spelled(value + upper), spelled(value + lower), style) + suffix
    nominal = spelled(value, Dim.DEC, Dim.ZIN) + suffix
    if not style[Dim.TOL] or upper == lower == 0:
        return nominal
    if upper == -lower:
        return f"{nominal}%%p{spelled(abs(upper))}"
    return nominal + _stack(deviation(upper), deviation(lower), style)


def _stack(upper: str, lower: str, style: DimStyle) -> str:
    return f"{{\\H{style[Dim.TFAC]}x;\\S{upper}^ {lower};}}"


def _length(value: float, decimals: float, zeros: int, style: DimStyle) -> str:
    if style[Dim.LUNIT] not in (_ARCHITECTURAL, _FRACTIONAL):
        return _decimal(value, decimals, zeros, style)
    parts = 2 ** _places(decimals)
    whole, rest = divmod(Fraction(round(value * parts), parts), 1)
    inches = " ".join(str(part) for part in (whole, rest) if part) or "0"
    return f'{inches}"' if style[Dim.LUNIT] == _ARCHITECTURAL else inches


def _angle(value: float, style: DimStyle) -> str:
    decimals = style[Dim.ADEC] if style[Dim.ADEC] >= 0 else style[Dim.DEC]
    zeros = int(style[Dim.AZIN]) * _NO_LEADING_ZERO
    if style[Dim.AUNIT] == _GRADS:
        return _decimal(value / 0.9, decimals, zeros, style) + "g"
    if style[Dim.AUNIT] == _RADIANS:
        return _decimal(radians(value), decimals, zeros, style) + "r"
    if style[Dim.AUNIT] != _MINUTES_AND_SECONDS or not decimals:
        return _decimal(value, decimals, zeros, style) + "%%d"
    if decimals <= 2:
        return "{}%%d{}'".format(*divmod(round(value * 60), 60))
    minutes, seconds = divmod(round(value * 3600), 60)
    return "{}%%d{}'{}\"".format(*divmod(minutes, 60), seconds)


def _decimal(value: float, decimals: float, zeros: int, style: DimStyle) -> str:
    text = f"{Decimal(f'{value:.10f}').quantize(Decimal(10) ** -_places(decimals), ROUND_HALF_UP):f}"
    if zeros & _NO_TRAILING_ZEROS and "." in text:
        text = text.rstrip("0").rstrip(".")
    if zeros & _NO_LEADING_ZERO and text.startswith("0."):
        text = text[1:]
    return text.replace(".", ",") if style.text(Dim.DSEP).strip() in (",", str(ord(","))) else text


def _places(decimals: float) -> int:
    return min(max(int(decimals), 0), _MOST_DECIMALS)
