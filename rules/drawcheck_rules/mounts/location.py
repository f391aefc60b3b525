"""How a drawing holds a pattern's holes in place: by frames, by words, or by the deviations of coordinates."""

from collections.abc import Sequence
from decimal import Decimal

from drawcheck.model import Angle, Characteristic, Drawing, Frame, HolePattern, Size, Undecided
from drawcheck_rules.fits.limits import limits_of
from drawcheck_rules.mounts.coordinates import equivalent_zone


def loose_positions(drawing: Drawing) -> list[Frame]:
    """Positional tolerances, such as those in words, that are tied to no holes and no other feature."""
    tied = [frame for pattern in drawing.all(HolePattern) for frame in pattern.positions]
    frames = [each for each in drawing.all(Frame) if each.characteristic is Characteristic.POSITION]
    return [frame for frame in frames if frame not in tied and frame.feature is None]


def positions_of(pattern: HolePattern, drawing: Drawing) -> list[Frame]:
    """Its positional tolerances, the widest first. A loose one is its own if the drawing has no other pattern."""
    alone = all(each == pattern for each in drawing.all(HolePattern) if each.count > 1)
    frames = [*pattern.positions, *(loose_positions(drawing) if alone else ())]
    return sorted((frame for frame in frames if frame.value is not None), key=zone_of, reverse=True)


def among_holes(frames: Sequence[Frame]) -> Frame:
    """The one that bounds the holes relative to each other.

    A tighter frame with fewer datums refines the wider one, which then only places the pattern as a whole.
    """
    return min(frames, key=lambda frame: (len(frame.datums), -zone_of(frame)))


def zone_of(frame: Frame) -> Decimal:
    return frame.diametral_value or Decimal(0)


def toleranced_coordinates(pattern: HolePattern) -> list[Size | Angle]:
    return [each for each in pattern.located_by if _half_width(each, None) is not None]


def coordinate_zone(pattern: HolePattern, drawing: Drawing) -> Decimal:
    """What the coordinates' own deviations, and the general tolerance of the others, amount to."""
    return equivalent_zone(pattern, lambda dimension: _half_width(dimension, drawing))


def _half_width(dimension: Size | Angle, drawing: Drawing | None) -> Decimal | None:
    try:
        return None if dimension.reference else limits_of(dimension, drawing).tolerance / 2
    except Undecided:
        return None
