"""Slopes, tapers and their angles. Angles are in degrees."""

import math
from decimal import Decimal

from drawcheck.model import degrees


def slope_angle(ratio: Decimal) -> Decimal:
    """The angle of a slope of 1:`ratio`."""
    return degrees(Decimal(math.degrees(math.atan2(1, ratio))))


def cone_angle(ratio: Decimal) -> Decimal:
    """The whole angle of a cone with a taper of 1:`ratio`."""
    return 2 * slope_angle(2 * ratio)


def is_steep(cone: Decimal) -> bool:
    """A taper over 1:3, whose tolerance goes by the generatrix L1 and not by the length L (2.3)."""
    return cone > cone_angle(Decimal(3))


def half_cosine(cone: Decimal) -> Decimal:
    """cos α/2: a cone's length over its generatrix."""
    return Decimal(math.cos(math.radians(cone / 2)))


def radians(angle: Decimal) -> Decimal:
    """To the seven places of the standard's appendix."""
    return round(Decimal(math.radians(angle)), 7)
