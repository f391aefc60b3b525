"""Holes whose walls are written as splines or swept surfaces. Only the kernel can tell that one is a cylinder."""

import math
import re
from itertools import pairwise

from drawcheck._readers.step import kernel
from drawcheck._readers.step.brep import Brep
from drawcheck._readers.step.curves import Polyline
from drawcheck._readers.step.products import Part
from drawcheck._readers.step.vectors import TOUCH, are_parallel, distance_to_axis, dot, minus, normalised
from drawcheck.model import Text

_SWEPT = ("SURFACE_OF_LINEAR_EXTRUSION", "SURFACE_OF_REVOLUTION")
_ROW = re.compile(r"\(\s*+(#[#\d\s,]++)\)")
#: A hole's wall is whole or in halves. The poles of a half turn by a little less than the curve does.
_LEAST_TURN = math.radians(150)

_NEEDS_KERNEL = Text(
    "{count} free-form faces of {part} may be holes, and were not examined. {remedy}",
    "Поверхности свободной формы в {part}, которые могут быть отверстиями ({count}), не проверены. {remedy}",
)
_FAILED = Text("CadQuery failed: {error}.", "Сбой CadQuery: {error}.")
_NO_SOLID = Text(
    "{part} has no solid in this file, so no holes were looked for.",
    "У {part} в этом файле нет твёрдого тела, поэтому отверстия не искались.",
)
_ONLY_TRIANGLES = Text(
    "{part} is given as bare triangles, in which holes are not looked for. Export it as a solid.",
    "{part} передан только треугольной сеткой, отверстия в ней не ищутся. Экспортируйте твёрдое тело.",
)


def recognise_cylinders(part: Part) -> list[Text]:
    """Tells the part's brep of the cylinders among its free-form faces. Returns what had to be left."""
    brep = part.brep
    if not brep.faces:
        return [] if part.is_assembly or part.damage else [_NO_SOLID.format(part=part.name)]
    if not any(brep.carriers.values()):
        return [_ONLY_TRIANGLES.format(part=part.name)]
    suspects = {face for face, carrier in brep.carriers.items() if carrier and _may_be_cylinder(brep, face, carrier)}
    if not suspects:
        return []
    if remedy := kernel.missing():
        return [_NEEDS_KERNEL.format(count=len(suspects), part=part.name, remedy=remedy)]
    from drawcheck._readers.step.kernel.fitting import cylinders

    try:
        found = cylinders(part, suspects)
    except Exception as error:  # The kernel's errors share no base class, and the rest of the part is still good.
        return [_NEEDS_KERNEL.format(count=len(suspects), part=part.name, remedy=_FAILED.format(error=error))]
    for face, surface in found.items():
        brep.recognise(face, surface)
    return []


def _may_be_cylinder(brep: Brep, face: str, carrier: str) -> bool:
    """A quick test, so that a part with ordinary blends does not wait for the kernel to load."""
    file = brep.space.file
    kinds = file.kinds(carrier)
    if "B_SPLINE_SURFACE_WITH_KNOTS" in kinds:
        rows = [row.replace(" ", "").split(",") for row in _ROW.findall(file.body(carrier))]
        columns = [list(column) for column in zip(*rows, strict=False)]
        return not brep.is_faceted(face) and any(_is_rolled(brep, net) for net in (rows, columns))
    if file.kind(carrier) in _SWEPT and not brep.is_faceted(face):
        return _is_swept_round(brep, carrier)
    return False


def _is_swept_round(brep: Brep, carrier: str) -> bool:
    file, space = brep.space.file, brep.space
    curve, path = file.links(carrier, 2)[:2]
    if file.kind(curve) == "TRIMMED_CURVE":
        curve = file.links(curve, 1)[0]
    if file.kind(carrier) == "SURFACE_OF_LINEAR_EXTRUSION":
        is_spline = "B_SPLINE_CURVE_WITH_KNOTS" in file.kinds(curve)
        return file.kind(curve) == "CIRCLE" or (is_spline and _turns([*map(space.point, file.references(curve))]))
    if file.kind(curve) != "LINE" or len(file.links(path)) < 2:
        return False
    along = space.direction(file.links(file.links(curve, 2)[1], 1)[0])
    return are_parallel(along, space.direction(file.links(path)[1]))


def _is_rolled(brep: Brep, net: list[list[str]]) -> bool:
    """Whether the lines of poles are straight and parallel, and their starts go round."""
    if len(net) < 3 or len(net[0]) < 2:
        return False
    point = brep.space.point
    axis = normalised(minus(point(net[0][-1]), point(net[0][0])))
    for line in (net[len(net) // 2], net[-2], net[0]):
        start = point(line[0])
        if any(distance_to_axis(point(pole), start, axis) > TOUCH for pole in (line[-1], line[len(line) // 2])):
            return False
    return _turns([point(line[0]) for line in net])


def _turns(poles: Polyline) -> bool:
    legs = [normalised(minus(b, a)) for a, b in pairwise(poles) if a != b]
    return sum(math.acos(max(-1.0, min(1.0, dot(a, b)))) for a, b in pairwise(legs)) >= _LEAST_TURN
