"""Projected views of each part, for a report to draw. Every stroke names its face."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from drawcheck._readers.reading import Reading
from drawcheck._readers.step import kernel
from drawcheck._readers.step.curves import FINE
from drawcheck._readers.step.damage import Damaged
from drawcheck._readers.step.products import Part
from drawcheck._readers.step.vectors import cross, dot, normalised
from drawcheck._sheet import Pen, Sheet, Stroke
from drawcheck.model import Box, Drawing, Location, Point, Point3, Text

#: Hiding lines takes about 5 ms a face. The parts of a file that come after so many get a wireframe.
_MOST_FACES_TO_HIDE = 3000
#: Between views, as a share of the widest.
_GAP = 0.12

_WIREFRAME = Text(
    "The views are wireframes, with no hidden lines removed. {remedy}",
    "Виды показаны каркасом, без удаления невидимых линий. {remedy}",
)
_NO_VIEWS = Text("{part} could not be drawn: {cause}.", "Не удалось изобразить {part}: {cause}.")


class _View(NamedTuple):
    right: Point3
    #: Towards the eye.
    towards: Point3

    def project(self, point: Point3) -> Point:
        return dot(point, self.right), dot(point, cross(self.towards, self.right))


#: In first-angle projection (GOST 2.305) with z up: the top view is under the front one, and the left view beside it.
_FRONT = _View((1.0, 0.0, 0.0), (0.0, -1.0, 0.0))
_TOP = _View((1.0, 0.0, 0.0), (0.0, 0.0, 1.0))
_LEFT = _View((0.0, -1.0, 0.0), (-1.0, 0.0, 0.0))
_ISOMETRIC = _View(normalised((1.0, 1.0, 0.0)), normalised((1.0, -1.0, 1.0)))
_VIEWS = (_FRONT, _TOP, _LEFT, _ISOMETRIC)


def with_views(parts: Sequence[Part], drawings: Sequence[Drawing]) -> Reading:
    places = [
        place for drawing in drawings for each in (*drawing.annotations, *drawing.unread) for place in each.locations
    ]
    sheets, remarks = [], []
    budget = _MOST_FACES_TO_HIDE
    # The parts that have most to show come first to the kernel.
    for part, _ in sorted(zip(parts, drawings, strict=True), key=lambda pair: -len(pair[1].annotations)):
        exact = bool(part.bodies) and len(part.brep.faces) <= budget
        if exact and (remedy := kernel.missing()):
            exact = False
            remarks.append(_WIREFRAME.format(remedy=remedy))
        budget -= len(part.brep.faces) if exact else 0
        try:
            views = (exact and _hidden_lines(part)) or _wireframes(part)
        except Damaged as error:
            remarks.append(_NO_VIEWS.format(part=part.name, cause=error.cause))
            continue
        if all(views.values()):
            sheets.append(_sheet(part.name, views, [place for place in places if place.sheet == part.name]))
    first = replace(drawings[0], remarks=(*drawings[0].remarks, *dict.fromkeys(remarks)))
    return Reading("step", (first, *drawings[1:]), tuple(sheets))


def _hidden_lines(part: Part) -> dict[_View, list[Stroke]] | None:
    from drawcheck._readers.step.kernel.building import built
    from drawcheck._readers.step.kernel.hiding import projected

    try:
        solid = built(part)
        views = {view: list(projected(solid, *view)) for view in _VIEWS}
    except Exception:  # The kernel's errors share no base class, and a wireframe will do.
        return None
    return views if all(views.values()) else None


def _wireframes(part: Part) -> dict[_View, list[Stroke]]:
    lines = [(face, line) for face in part.brep.faces for line in part.brep.outline(face, FINE)]
    return {
        view: [Stroke(points=tuple(map(view.project, line)), ref=face, pen=Pen.PLAIN) for face, line in lines]
        for view in _VIEWS
    }


def _sheet(name: str, views: dict[_View, list[Stroke]], places: Iterable[Location]) -> Sheet:
    """A stroke of one point shows where a location's point lies in the isometric view."""
    shifts = _layout({view: _bounds(strokes) for view, strokes in views.items()})
    points = {place.ref: place.point for place in places if place.point}
    anchors = [Stroke(points=(_ISOMETRIC.project(point),), ref=ref) for ref, point in points.items()]
    placed = [
        replace(stroke, points=tuple((x + shifts[view][0], y + shifts[view][1]) for x, y in stroke.points))
        for view, strokes in (*views.items(), (_ISOMETRIC, anchors))
        for stroke in strokes
    ]
    return Sheet(name=name, strokes=tuple(placed))


def _layout(boxes: dict[_View, Box]) -> dict[_View, Point]:
    """How far to move each view. The three square ones stay in line with each other."""
    front, top, left, isometric = (boxes[view] for view in _VIEWS)
    gap = _GAP * max(max(box[2] - box[0], box[3] - box[1]) for box in boxes.values())
    beside, below = front[2] + gap, front[1] - gap
    return {
        _FRONT: (0.0, 0.0),
        _TOP: (0.0, below - top[3]),
        _LEFT: (beside - left[0], 0.0),
        _ISOMETRIC: (beside - isometric[0], below - isometric[3]),
    }


def _bounds(strokes: list[Stroke]) -> Box:
    xs, ys = zip(*(point for stroke in strokes for point in stroke.points), strict=True)
    return min(xs), min(ys), max(xs), max(ys)
