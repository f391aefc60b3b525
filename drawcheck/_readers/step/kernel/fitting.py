"""Finds the cylinders among free-form faces."""

import math

import cadquery

from drawcheck._readers.step.brep import Shape, Surface
from drawcheck._readers.step.kernel.building import built
from drawcheck._readers.step.products import Part
from drawcheck._readers.step.vectors import across, cross, distance_to_axis, dot, mean, minus, moved, normalised
from drawcheck.model import Point3

#: Shares of a face's two parameter ranges. They avoid its ends, where a closed face meets itself.
_SAMPLES = (0.05, 0.2, 0.37, 0.5, 0.68, 0.8, 0.95)
#: How far a spline may stray from the cylinder that it stands for, as a share of the radius.
_FIT = 0.002
#: A fitted diameter is good to about this many decimals of a mm.
_DECIMALS = 3


def cylinders(part: Part, suspects: set[str]) -> dict[str, Surface]:
    fitted = {id: _cylinder(face) for id, face in built(part).faces if id in suspects}
    return {id: surface for id, surface in fitted.items() if surface}


def _cylinder(face: cadquery.Face) -> Surface | None:
    u0, u1, v0, v1 = face.uvBounds()
    samples = [face.normalAt(u0 + (u1 - u0) * u, v0 + (v1 - v0) * v) for u in _SAMPLES for v in _SAMPLES]
    normals: list[Point3] = [normal.toTuple() for normal, _ in samples]
    points: list[Point3] = [point.toTuple() for _, point in samples]
    axis = normalised(max((cross(normals[0], normal) for normal in normals), key=lambda each: math.hypot(*each)))
    # Each point lies one radius along its normal from the axis, so the radius is the slope of one on the other.
    flat = [across(point, axis) for point in points]
    middle, mean_normal = mean(flat), mean(normals)
    spread = [minus(normal, mean_normal) for normal in normals]
    if not any(axis) or not (variance := sum(dot(each, each) for each in spread)):
        return None
    signed = sum(dot(minus(point, middle), each) for point, each in zip(flat, spread, strict=True)) / variance
    origin = moved(middle, mean_normal, -signed)
    radii = [distance_to_axis(point, origin, axis) for point in points]
    if max(radii) - min(radii) > abs(signed) * _FIT:
        return None
    radius = round(2 * sum(radii) / len(radii), _DECIMALS) / 2
    return Surface(Shape.CYLINDER, origin, axis, radius, concave=signed < 0)
