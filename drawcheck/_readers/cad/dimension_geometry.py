"""What a dimension's definition points say: what is measured, and between which points."""

from math import dist, radians

from drawcheck._readers.cad.affine import along, bearing, direction, object_plane, polar
from drawcheck._readers.cad.database import Record
from drawcheck._sheet import DimensionHint, Measure
from drawcheck.model import Point

_ROTATED, _ALIGNED, _TWO_LINES, _DIAMETER, _RADIUS, _THREE_POINTS, _ORDINATE = range(7)
_MEASURES_X = 64


def geometry(record: Record) -> DimensionHint | None:
    """None if the points define nothing, as when an exporter leaves them all at zero."""
    kind = record.integer(70) & 15
    if record.kind == "ARC_DIMENSION":
        hint = _sector(Measure.ARC_LENGTH, record.point(15), record.point(13), record.point(14), record.point(10))
    elif record.kind == "LARGE_RADIAL_DIMENSION" or kind == _RADIUS:
        hint = DimensionHint(measure=Measure.RADIUS, origins=(record.point(10), record.point(15)))
    elif kind == _DIAMETER:
        hint = DimensionHint(measure=Measure.DIAMETER, origins=(record.point(10), record.point(15)))
    elif kind == _THREE_POINTS:
        hint = _sector(Measure.ANGLE, record.point(15), record.point(13), record.point(14), record.point(10))
    elif kind == _TWO_LINES:
        return _between_lines(record)
    elif kind == _ORDINATE:
        return DimensionHint(measure=Measure.ORDINATE, origins=(record.point(10), record.point(13)))
    else:
        hint = _linear(record, aligned=kind == _ALIGNED)
    return hint if hint.origins[0] != hint.origins[1] else None


def measurement(hint: DimensionHint, record: Record) -> float:
    """In the units of the drawing, or in degrees."""
    first, second = hint.origins
    if hint.measure is Measure.ORDINATE:
        return abs(along((0 if record.integer(70) & _MEASURES_X else 90) - record.number(51), first, second))
    if hint.vertex is None:
        return dist(*(hint.line or hint.origins))
    sweep = (bearing(second, hint.vertex) - bearing(first, hint.vertex)) % 360
    return sweep if hint.measure is Measure.ANGLE else dist(first, hint.vertex) * radians(sweep)


def arc_point(record: Record) -> Point:
    """Where the arc of an angular dimension passes."""
    two_lines = record.kind == "DIMENSION" and record.integer(70) & 15 == _TWO_LINES
    return object_plane(record, elevation=36).point(record.point(16)) if two_lines else record.point(10)


def _linear(record: Record, aligned: bool) -> DimensionHint:
    first, second, through = record.point(13), record.point(14), record.point(10)
    angle = bearing(second, first) if aligned else bearing(object_plane(record).vector(direction(record.number(50))))
    start, end = (polar(through, angle, along(angle, through, point)) for point in (first, second))
    return DimensionHint(measure=Measure.LINEAR, origins=(first, second), line=(start, end))


def _sector(measure: Measure, vertex: Point, first: Point, second: Point, inside: Point) -> DimensionHint:
    start = bearing(first, vertex)
    holds_arc = (bearing(inside, vertex) - start) % 360 <= (bearing(second, vertex) - start) % 360 + 1e-6
    return DimensionHint(measure=measure, origins=(first, second) if holds_arc else (second, first), vertex=vertex)


def _between_lines(record: Record) -> DimensionHint | None:
    """LibreDWG writes a line's end and the arc's point in each other's place, which the saved angle shows."""
    end, inside = record.point(10), arc_point(record)
    first, start = (record.point(13), record.point(14)), record.point(15)
    hint, swapped = _sector_of((first, (start, end)), inside), _sector_of((first, (start, inside)), end)

    def is_as_saved(each: DimensionHint | None) -> bool:
        return each is not None and abs(radians(measurement(each, record)) - record.number(42)) < 1e-6

    return swapped if is_as_saved(swapped) and not is_as_saved(hint) else hint


def _sector_of(lines: tuple[tuple[Point, Point], tuple[Point, Point]], inside: Point) -> DimensionHint | None:
    """Two lines make four sectors, and the arc lies in the one that is meant."""
    vertex = _intersection(*lines)
    if vertex is None:
        return None
    rays = [_ray(vertex, line, turn, dist(vertex, inside)) for line in lines for turn in (0, 180)]
    rays.sort(key=lambda point: (bearing(point, vertex) - bearing(inside, vertex)) % 360)
    return DimensionHint(measure=Measure.ANGLE, origins=(rays[-1], rays[0]), vertex=vertex)


def _ray(vertex: Point, line: tuple[Point, Point], turn: float, otherwise: float) -> Point:
    """The line's far end on one side of the vertex, or a point on its extension if it has none there."""
    angle = bearing(*line) + turn
    reach = max(along(angle, vertex, end) for end in line)
    return polar(vertex, angle, reach if reach > 1e-6 * dist(*line) else otherwise or 1.0)


def _intersection(first: tuple[Point, Point], second: tuple[Point, Point]) -> Point | None:
    ((x0, y0), (x1, y1)), ((x2, y2), (x3, y3)) = first, second
    cross = (x1 - x0) * (y3 - y2) - (y1 - y0) * (x3 - x2)
    if abs(cross) <= 1e-12 * dist(*first) * dist(*second):
        return None
    share = ((x2 - x0) * (y3 - y2) - (y2 - y0) * (x3 - x2)) / cross
    return x0 + (x1 - x0) * share, y0 + (y1 - y0) * share
