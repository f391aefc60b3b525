"""Limit deviations: `±0.1`, `+0.2`, a stack, or `(-0.060/-0.106)`."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from drawcheck.model import PrintedDeviations
from drawcheck.model.stacks import STACK

#: Reads an unsigned amount: a length, or an angle in degrees. None if the text is not one.
Amount = Callable[[str], Decimal | None]

_PAIR = re.compile(r"([+-]?[^-+/;]+)[/;]?([+-][^-+/;]+)|([+-][^-+/;]+)[/;]([^-+/;]+)")
_ZERO = Decimal(0)


@dataclass(frozen=True)
class Deviations:
    upper: Decimal | None = None
    lower: Decimal | None = None
    printed: PrintedDeviations | None = None


def parse_deviations(text: str, amount: Amount) -> Deviations | None:
    """No text gives no deviations; text that is something else gives None."""
    text = re.sub(r"(?<=\d) (?=0$)", "/", re.sub(r"[()]", "", text).strip()).replace(" ", "")
    if not text:
        return Deviations()
    upper, lower = _halves(text)
    if "±" in upper + lower:
        return None if upper and lower else _symmetric(upper or lower, amount)
    if not STACK.fullmatch(text) and not lower and upper[:1] not in ("+", "-"):
        return None
    values = [_signed(half, amount) if half else _ZERO for half in (upper, lower)]
    if values[0] is None or values[1] is None or not (upper or lower):
        return None
    if upper and lower:
        return Deviations(values[0], values[1], PrintedDeviations(style="separate", upper=upper, lower=lower))
    return _lone(upper or lower, values[0] + values[1], on_top=bool(upper))


def _halves(text: str) -> tuple[str, str]:
    if stack := STACK.fullmatch(text):
        return stack[1], stack[2]
    if pair := _PAIR.fullmatch(text):
        return pair[1] or pair[3], pair[2] or pair[4]
    return text, ""


def _symmetric(text: str, amount: Amount) -> Deviations | None:
    if not text.startswith("±") or (half := amount(text[1:])) is None:
        return None
    return Deviations(half, -half, PrintedDeviations(style="symmetric", upper=text, lower=text))


def _lone(text: str, value: Decimal, on_top: bool) -> Deviations:
    """The sign says which deviation it is, since exporters place a lone one at any height."""
    if text.startswith("+") or (on_top and not text.startswith("-")):
        return Deviations(value, _ZERO, PrintedDeviations(style="separate", upper=text))
    return Deviations(_ZERO, -abs(value), PrintedDeviations(style="separate", lower=text))


def _signed(text: str, amount: Amount) -> Decimal | None:
    value = amount(text[1:] if text[0] in "+-" else text)
    return -value if value is not None and text[0] == "-" else value
