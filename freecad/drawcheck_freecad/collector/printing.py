"""The text that a dimension prints. `getText()` drops the number, so it is worked out from the format strings."""

from __future__ import annotations

import math
import re
from typing import Any

MM_PER_INCH = 25.4
_SPECIFIER = re.compile(r"%(?P<flags>[+-]?[0-9]*\.?[0-9]*)(?P<style>[efgrwEFGRW])")


def is_typed(dimension: Any) -> bool:
    """Whether its text holds no measured value."""
    return bool(dimension.Arbitrary) or _SPECIFIER.search(dimension.FormatSpec) is None


def printed(dimension: Any, value: float, angular: bool, inches: bool) -> dict[str, Any]:
    """The fields of its item that tell what is printed, and the deviations that are stored behind it."""
    unit, sign = (1.0, "°") if angular else (MM_PER_INCH if inches else 1.0, "")
    text = dimension.FormatSpec if dimension.Arbitrary else formatted(dimension.FormatSpec, value / unit, sign)
    over, under = float(dimension.OverTolerance), float(dimension.UnderTolerance)
    typed = dimension.ArbitraryTolerances
    if dimension.TheoreticalExact or not (typed or over or (under and not dimension.EqualTolerance)):
        return {"text": text, "basic": dimension.TheoreticalExact}

    def deviation(specification: str, amount: float) -> str:
        if typed:
            return specification
        return formatted(specification, amount / unit, sign) if amount else "0"

    upper = deviation(dimension.FormatSpecOverTolerance, over)
    if not dimension.EqualTolerance:
        lower = deviation(dimension.FormatSpecUnderTolerance, under)
        return {"text": text, "upper": upper, "lower": lower, "stored": None if typed else (over, under)}
    # Most versions print no ± after a typed text. This is the one thing that `getText()` tells truly.
    if not dimension.Arbitrary or dimension.getText().count("±") > text.count("±"):
        text += "±" + upper.strip().lstrip("+")
    return {"text": text, "stored": None if typed else (over, -over)}


def formatted(specification: str, value: float, sign: str = "") -> str:
    """As printf would, with TechDraw's `%w` (no trailing zeros) and `%r` (rounded up to a step)."""
    found = _SPECIFIER.search(specification)
    if found is None:
        return specification
    flags, style = found["flags"], found["style"].lower()
    if style == "w":
        number = re.sub(r"(\.\d*?)0*$", r"\1", f"%{flags}f" % value).rstrip(".")
    elif style == "r":
        step = abs(float(flags or 1))
        number = f"{math.ceil(value / step) * step:.{len(flags.partition('.')[2].rstrip('0'))}f}"
    else:
        number = f"%{flags}{style}" % value
    after = specification[found.end() :]
    return specification[: found.start()] + number + ("" if after.startswith(sign) else sign) + after
