"""Arithmetic on single points. An array library would cost more to import than it saves here."""

import math
from collections.abc import Sequence

from drawcheck.model import Point3

#: In mm: things that are nearer than this meet.
TOUCH = 0.01
#: Of a cosine: directions within a tenth of a degree are the same.
_PARALLEL = 1 - 1.5e-6
_SQUARE = 2e-3


def minus(a: Point3, b: Point3) -> Point3:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


def moved(start: Point3, direction: Point3, distance: float) -> Point3:
    return start[0] + direction[0] * distance, start[1] + direction[1] * distance, start[2] + direction[2] * distance


def scaled(a: Point3, factor: float) -> Point3:
    return a[0] * factor, a[1] * factor, a[2] * factor


def dot(a: Point3, b: Point3) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Point3, b: Point3) -> Point3:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def normalised(a: Point3) -> Point3:
    """A null vector stays null."""
    length = math.hypot(*a)
    return (a[0] / length, a[1] / length, a[2] / length) if length else a


def across(a: Point3, axis: Point3) -> Point3:
    """What is left of a vector when its part along a unit axis is taken away."""
    return moved(a, axis, -dot(a, axis))


def square_to(axis: Point3) -> Point3:
    return normalised(across((1.0, 0.0, 0.0) if abs(axis[0]) < 0.9 else (0.0, 1.0, 0.0), axis))


def are_parallel(a: Point3, b: Point3) -> bool:
    return abs(dot(a, b)) > _PARALLEL


def are_square(a: Point3, b: Point3) -> bool:
    return abs(dot(a, b)) < _SQUARE


def distance_to_axis(point: Point3, origin: Point3, axis: Point3) -> float:
    return math.hypot(*across(minus(point, origin), axis))


def mean(points: Sequence[Point3]) -> Point3:
    x, y, z = (sum(values) / len(points) for values in zip(*points, strict=True))
    return x, y, z


def rounded(point: Point3) -> Point3:
    """For a report. Adding zero turns -0.0 into 0.0."""
    return round(point[0], 6) + 0.0, round(point[1], 6) + 0.0, round(point[2], 6) + 0.0
