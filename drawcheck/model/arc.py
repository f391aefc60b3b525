"""Angles are held in degrees, but compared and written in minutes and seconds of arc."""

from decimal import Decimal

from drawcheck.model.text import plain

_DEGREE_STEP = Decimal("1e-9")
_SECOND_STEP = Decimal("0.001")


def degrees(whole: Decimal | int = 0, minutes: Decimal | int = 0, seconds: Decimal | int = 0) -> Decimal:
    total = Decimal(whole) + Decimal(minutes) / 60 + Decimal(seconds) / 3600
    return Decimal(plain(total.quantize(_DEGREE_STEP)))


def arcseconds(angle: Decimal) -> Decimal:
    """The exact form to compare: 1′ is no finite decimal of a degree, but it is 60″."""
    return (angle * 3600).quantize(_SECOND_STEP)


def dms(angle: Decimal) -> str:
    """Write an angle as a drawing does: `18°53′`, `30″`."""
    whole, rest = divmod(abs(arcseconds(angle)), 3600)
    parts = zip((whole, *divmod(rest, 60)), "°′″", strict=True)
    written = "".join(f"{plain(value)}{mark}" for value, mark in parts if value)
    return ("-" if angle < 0 else "") + (written or "0°")
