"""Finds holes: concave cylinders that go most of the way round. A fillet or the end of a slot does not."""

import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import accumulate, pairwise

from drawcheck._readers.step.brep import Brep, Shape, Surface
from drawcheck._readers.step.curves import ROUGH
from drawcheck._readers.step.vectors import TOUCH, across, cross, distance_to_axis, dot, minus, moved, scaled, square_to
from drawcheck.model import Point3

#: Over three quarters, which a corner relief has. A bore with a keyway or a slit has more.
_LEAST_TURN = math.radians(275)
_SAME_RADIUS = 0.001
_SAME_DIRECTION = 0.001
#: Of the hole's diameter. A narrower cone is a chamfer.
_LEAST_COUNTERSINK = 1.3
#: Leans to no axis or diagonal, so that it tells the two ends of any real direction apart.
_UPWARD = (0.137, 0.311, 0.941)


@dataclass(eq=False)
class Hole:
    faces: list[str]
    #: Equal for holes on one axis.
    line: tuple[int, ...]
    #: The point of the axis nearest the origin. The hole runs from `low` to `high` along `axis`.
    foot: Point3
    axis: Point3
    radius: float
    low: float
    high: float
    countersunk: bool = False
    #: The narrowest bore that this one leads into, if it is a counterbore.
    through_radius: float | None = None

    @property
    def centre(self) -> Point3:
        return moved(self.foot, self.axis, self.high)

    @property
    def direction(self) -> tuple[int, ...]:
        """Equal for parallel holes."""
        return self.line[:3]


@dataclass
class _Wall:
    """One face round an axis."""

    face: str
    low: float
    high: float
    #: From and to, in radians.
    arcs: list[tuple[float, float]]


class _Cells:
    """Numbers the same for values that are within about one step of each other."""

    def __init__(self, step: float) -> None:
        self._step = step
        self._used: set[int] = set()

    def __call__(self, value: float) -> int:
        cell = round(value / self._step)
        for near in (cell, cell - 1, cell + 1):
            if near in self._used:
                return near
        self._used.add(cell)
        return cell


class _Lines:
    """Tells which surfaces share an axis."""

    def __init__(self) -> None:
        self._direction, self._place = _Cells(_SAME_DIRECTION), _Cells(TOUCH)
        self._axes: dict[tuple[int, ...], Point3] = {}
        self.found: dict[tuple[int, ...], tuple[Point3, Point3]] = {}

    def of(self, surface: Surface) -> tuple[int, ...]:
        axis = surface.axis if dot(surface.axis, _UPWARD) > 0 else scaled(surface.axis, -1)
        direction = tuple(map(self._direction, axis))
        axis = self._axes.setdefault(direction, axis)
        foot = across(surface.origin, axis)
        line = (*direction, *map(self._place, foot))
        self.found.setdefault(line, (foot, axis))
        return line


def find_holes(brep: Brep) -> list[Hole]:
    lines, same_radius = _Lines(), _Cells(_SAME_RADIUS)
    cylinders = brep.concave(Shape.CYLINDER)
    coaxial = defaultdict(list)
    for face, surface in cylinders.items():
        coaxial[lines.of(surface), same_radius(surface.radius)].append(face)
    by_line = defaultdict(list)
    for (line, _), faces in coaxial.items():
        if len(faces) == 1 and _is_blend(brep, faces[0]):
            continue
        foot, axis = lines.found[line]
        walls = [wall for face in faces if (wall := _wall(brep, face, foot, axis))]
        for stretch in _stretches(walls):
            if _turn([arc for wall in stretch for arc in wall.arcs]) > _LEAST_TURN:
                low, high = stretch[0].low, max(wall.high for wall in stretch)
                own = brep.space.file.in_order(wall.face for wall in stretch)
                by_line[line].append(Hole(own, line, foot, axis, cylinders[own[0]].radius, low, high))
    if by_line:
        _join_steps(brep, lines, by_line)
    return sorted((hole for holes in by_line.values() for hole in holes), key=lambda hole: (hole.line, hole.low))


def _is_blend(brep: Brep, face: str) -> bool:
    """Most concave cylinders are lone four-sided fillets. One arc shows it, with no need to measure the rest."""
    edges = brep.edges(face)
    if len(set(edges)) != 4 or len(edges) != 4:
        return False
    kinds = [brep.curve_kind(edge) for edge in edges]
    if "CIRCLE" not in kinds or ["LINE", "LINE"] not in (kinds[0::2], kinds[1::2]):
        return False
    return len(brep.line(edges[kinds.index("CIRCLE")])) - 1 <= ROUGH / 2


def _wall(brep: Brep, face: str, foot: Point3, axis: Point3) -> _Wall | None:
    x = square_to(axis)
    (xx, xy, xz), (yx, yy, yz), (ax, ay, az), (fx, fy, fz) = x, cross(axis, x), axis, foot
    x0, y0 = fx * xx + fy * xy + fz * xz, fx * yx + fy * yy + fz * yz
    heights, arcs = [], []
    for line in brep.outline(face):
        heights += [px * ax + py * ay + pz * az for px, py, pz in line]
        angles = [math.atan2(px * yx + py * yy + pz * yz - y0, px * xx + py * xy + pz * xz - x0) for px, py, pz in line]
        turned = [*accumulate((math.remainder(b - a, math.tau) for a, b in pairwise(angles)), initial=angles[0])]
        arcs.append((min(turned), max(turned)))
    return _Wall(face, min(heights), max(heights), arcs) if heights else None


def _stretches(walls: list[_Wall]) -> list[list[_Wall]]:
    """Walls that overlap or touch along the axis. The two ears of a clevis are two holes."""
    stretches: list[list[_Wall]] = []
    reach = -math.inf
    for wall in sorted(walls, key=lambda wall: wall.low):
        if wall.low > reach + TOUCH:
            stretches.append([])
        stretches[-1].append(wall)
        reach = max(reach, wall.high)
    return stretches


def _turn(arcs: list[tuple[float, float]]) -> float:
    """How much of a full turn the arcs cover together."""
    pieces = []
    for least, most in arcs:
        start = least % math.tau
        end = start + min(most - least, math.tau)
        pieces += [(start, min(end, math.tau)), (0.0, end - math.tau)]
    covered = reach = 0.0
    for start, end in sorted(pieces):
        covered += max(0.0, end - max(start, reach))
        reach = max(reach, end)
    return covered


def _join_steps(brep: Brep, lines: _Lines, by_line: dict[tuple[int, ...], list[Hole]]) -> None:
    """Mark the countersinks and the counterbores."""
    cones = defaultdict(list)
    for face, surface in brep.concave(Shape.CONE).items():
        if (line := lines.of(surface)) in by_line and (points := brep.points(face)):
            foot, axis = lines.found[line]
            heights = [dot(minus(point, foot), axis) for point in points]
            widest = max(distance_to_axis(point, foot, axis) for point in points)
            cones[line].append((min(heights), max(heights), widest))
    for line, holes in by_line.items():
        for hole in holes:
            touching = [cone for cone in cones[line] if _meet(hole, cone[0], cone[1])]
            wider = [other.radius for other in holes if other.radius > hole.radius]
            # A cone that runs out into a wider bore is the point of that bore's drill.
            hole.countersunk = any(
                widest >= hole.radius * _LEAST_COUNTERSINK and not any(abs(widest - r) < TOUCH for r in wider)
                for _, _, widest in touching
            )
            low = min([hole.low, *(cone[0] for cone in touching)])
            high = max([hole.high, *(cone[1] for cone in touching)])
            # A chamfer at the step may stand between the two, so they need not quite touch.
            narrower = [other for other in holes if other.radius < hole.radius]
            if any(_meet(other, low - other.radius / 2, high + other.radius / 2) for other in narrower):
                hole.through_radius = min(other.radius for other in narrower)


def _meet(hole: Hole, low: float, high: float) -> bool:
    return low - TOUCH <= hole.high and hole.low <= high + TOUCH
