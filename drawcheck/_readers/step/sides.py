"""The sides of an angle, measured on its faces (GOST 8908-81, 2.1 and 2.3)."""

import math
from decimal import Decimal
from typing import Literal, NamedTuple

from drawcheck._readers.step.brep import Brep, Shape, Surface, are_coplanar
from drawcheck._readers.step.curves import FINE
from drawcheck._readers.step.features import Feature, united
from drawcheck._readers.step.units import millimetres
from drawcheck._readers.step.vectors import cross, distance_to_axis, dot, minus, normalised
from drawcheck.model import Point3

#: Up to this taper a cone's side is its length along the axis, and over it the length of its generatrix.
_SLENDER = 1 / 3
_STEP = Decimal("0.001")


class Sides(NamedTuple):
    shorter: Decimal | None = None
    between: Literal["edges", "axes", "cone"] | None = None


def sides_of(brep: Brep, ends: list[Feature]) -> Sides:
    whole = united(ends)
    surfaces = {face: surface for face in whole.faces if (surface := brep.surface(face))}
    shapes = {surface.shape for surface in surfaces.values()}
    if len(surfaces) < len(whole.faces):
        return Sides()
    if Shape.CONE in shapes:
        # Of one face, since a cone is often written in two halves, and a pattern repeats it.
        face = next(face for face, surface in surfaces.items() if surface.shape is Shape.CONE)
        return Sides(_length(_cone_side(brep, face, surfaces[face])), "cone")
    if shapes == {Shape.CYLINDER}:
        return Sides(None, "axes")
    if shapes == {Shape.PLANE}:
        return Sides(_length(_plane_side(brep, surfaces)), "edges")
    lines = [brep.line(edge, FINE) for edge in whole.edges]
    if not shapes and [len(line) for line in lines] == [2, 2]:
        return Sides(_length(min(math.dist(*line) for line in lines)), "edges")
    return Sides()


def _cone_side(brep: Brep, face: str, cone: Surface) -> float:
    profile = sorted(
        (dot(minus(point, cone.origin), cone.axis), distance_to_axis(point, cone.origin, cone.axis))
        for point in brep.points(face, FINE)
    )
    if not profile:
        return 0.0
    length, rise = profile[-1][0] - profile[0][0], abs(profile[-1][1] - profile[0][1])
    return length if 2 * rise <= length * _SLENDER + 1e-6 else math.hypot(length, rise)


def _plane_side(brep: Brep, planes: dict[str, Surface]) -> float:
    """Each side runs in its plane, square to the line where the two planes meet."""
    sides: dict[Surface, list[Point3]] = {}
    for face, plane in planes.items():
        side = next((other for other in sides if are_coplanar(plane, other)), plane)
        sides.setdefault(side, []).extend(brep.points(face, FINE))
    if len(sides) != 2:
        return 0.0
    apex = cross(*(plane.axis for plane in sides))
    runs = [[dot(point, normalised(cross(apex, plane.axis))) for point in points] for plane, points in sides.items()]
    return min(max(run, default=0.0) - min(run, default=0.0) for run in runs)


def _length(measured: float) -> Decimal | None:
    return millimetres(measured, _STEP) or None
