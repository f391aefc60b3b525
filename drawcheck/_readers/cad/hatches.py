"""HATCH: solid areas and boundaries always, and pattern lines when a picture is wanted."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import atan2, ceil, degrees, floor

from drawcheck._readers.cad.affine import Affine, direction, object_plane, placement
from drawcheck._readers.cad.curves import spline_points, vertices
from drawcheck._readers.cad.database import Record
from drawcheck._readers.cad.entity import Entity
from drawcheck._readers.cad.shapes import arc_between, arc_points, area, outline
from drawcheck._sheet import GroupKind, Pen, Stroke
from drawcheck.model import Point

_POLYLINE_PATH = 2
_LINE, _ARC, _ELLIPSE = 1, 2, 3
#: Of one direction in one hatch. A denser pattern is thinned out.
_MOST_LINES = 300


def hatch(record: Record, with_pattern: bool) -> Entity:
    is_solid = record.integer(70) == 1
    # The hatch style follows the last boundary path.
    boundary = record.before(75)
    loops = [loop for loop in map(_loop, boundary.split(92)) if len(loop) > 2]
    plane = object_plane(record)
    if is_solid:
        return Entity(strokes=[plane.stroke(area(loop, record.ref)) for loop in _with_islands(loops)])
    lines = [(*loop, loop[0]) for loop in loops]
    lines += [line for family in record.split(53) if loops and with_pattern for line in _pattern_lines(family, loops)]
    return Entity(
        kind=GroupKind.HATCH,
        strokes=[Stroke(points=plane.points(line), ref=record.ref, pen=Pen.THIN) for line in lines],
    )


def _loop(path: Record) -> list[Point]:
    if path.integer(92) & _POLYLINE_PATH:
        return outline(vertices(path))
    return [point for edge in path.split(72) for point in _edge(edge)]


def _edge(edge: Record) -> Sequence[Point]:
    kind = edge.integer(72)
    if kind == _LINE:
        return edge.point(10), edge.point(11)
    if kind not in (_ARC, _ELLIPSE):
        return spline_points(edge, edge.integer(94, 3), weights=edge.numbers(42))
    # A clockwise edge stores its angles clockwise too.
    turn = 1 if edge.integer(73, 1) else -1
    size, start, end = edge.number(40), edge.number(50), edge.number(51)
    if kind == _ARC:
        axes = placement(edge.point(), 0.0, size, size * turn)
    else:
        x, y = edge.point(11)
        axes = Affine(x, y, -y * size * turn, x * size * turn, *edge.point())
        start, end = (degrees(atan2(dy, dx * size)) for dx, dy in map(direction, (start, end)))
    return axes.points(arc_points(arc_between((0.0, 0.0), 1.0, start, end)))


def _with_islands(loops: list[list[Point]]) -> list[list[Point]]:
    """A loop within another is a hole. It joins the outer one by a slit, so that one stroke can be the area."""
    areas: list[list[Point]] = []
    for loop in loops:
        if areas and _is_inside(loop[0], areas[-1]):
            hole = loop if _signed_area(loop) * _signed_area(areas[-1]) < 0 else loop[::-1]
            areas[-1] += [areas[-1][0], *hole, hole[0]]
        else:
            areas.append(loop)
    return areas


def _signed_area(loop: list[Point]) -> float:
    return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in _sides(loop)) / 2


def _is_inside(point: Point, loop: list[Point]) -> bool:
    x, y = point
    return sum(_crossing(start, end, y) > x for start, end in _sides(loop) if (start[1] > y) != (end[1] > y)) % 2 == 1


def _pattern_lines(family: Record, loops: list[list[Point]]) -> Iterator[tuple[Point, ...]]:
    """One direction of the pattern, worked out where its lines are level. Dashes are drawn through."""
    angle = family.number(53)
    level, back = placement((0.0, 0.0), -angle), placement((0.0, 0.0), angle)
    base = level.point((family.number(43), family.number(44)))[1]
    pitch = abs(level.vector((family.number(45), family.number(46)))[1])
    sides = [side for loop in loops for side in _sides(level.points(loop))]
    heights = [start[1] for start, _ in sides]
    if pitch < 1e-9 or max(heights) == min(heights):
        return
    pitch *= ceil((max(heights) - min(heights)) / pitch / _MOST_LINES)
    crossings: dict[float, list[float]] = {}
    for start, end in sides:
        low, high = sorted((start[1], end[1]))
        for row in range(floor((low - base) / pitch) + 1, floor((high - base) / pitch) + 1):
            y = base + row * pitch
            crossings.setdefault(y, []).append(_crossing(start, end, y))
    for y, found in crossings.items():
        found.sort()
        yield from (back.points([(left, y), (right, y)]) for left, right in zip(found[::2], found[1::2], strict=False))


def _sides(loop: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return pairwise([*loop, loop[0]])


def _crossing(start: Point, end: Point, y: float) -> float:
    return start[0] + (end[0] - start[0]) * (y - start[1]) / (end[1] - start[1])
