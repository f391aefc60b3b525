"""Hole patterns: equal circles in a view, with the callout and the frames that belong to them."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from drawcheck._recognition.callouts import PlacedCallout
from drawcheck._recognition.features import spans
from drawcheck._recognition.linework import Round
from drawcheck._recognition.page import Page
from drawcheck._recognition.plane import Rect, off_line, parallel, point, unit
from drawcheck._recognition.scales import true_length
from drawcheck._recognition.views import View, Views
from drawcheck._sheet import Measure, Pen
from drawcheck.model import Angle, Form, Frame, HolePattern, Location, Size, Thread

#: A thread's circle is its minor diameter, which is this share of the nominal or more.
_MINOR_DIAMETER = 0.74


@dataclass(eq=False)
class _Holes:
    view: View
    circles: list[Round]

    @property
    def diameter(self) -> float | None:
        return 2 * self.circles[0].radius * self.view.scale if self.view.scale else None


class HoleFinder:
    def __init__(self, page: Page, views: Views, callouts: dict[PlacedCallout, View | None]) -> None:
        self._page, self._views, self._callouts = page, views, callouts
        self._sets = list(self._equal_circles())
        self._dimensions: dict[View | None, list[PlacedCallout]] = defaultdict(list)
        for placed, view in callouts.items():
            self._dimensions[view].append(placed)

    def patterns(self, positions: dict[PlacedCallout | Round, list[Frame]]) -> list[HolePattern]:
        """`positions` has the positional tolerances, by the callout or the circle that each is attached to."""
        called = [each for each in self._callouts if _calls_holes(each, each in positions)]
        matched = {each: self._set_of(each) for each in called}
        patterns = []
        for placed, holes in matched.items():
            rivals = [other for other, theirs in matched.items() if theirs is holes and other is not placed]
            own = holes and self._share_of(placed, holes, rivals)
            circled = [frame for circle in (own.circles if own else ()) for frame in positions.get(circle, ())]
            patterns.append(self._called_out(placed, own, [*positions.get(placed, ()), *circled]))
        used = [circle.centre for holes in matched.values() if holes for circle in holes.circles]
        for holes in sorted(self._sets, key=lambda holes: holes.circles[0].radius):
            frames = [frame for circle in holes.circles for frame in positions.get(circle, ())]
            is_new = not any(abs(holes.circles[0].centre - centre) <= 2 * self._page.touch for centre in used)
            if is_new and holes.diameter and (len(holes.circles) > 1 or frames):
                used += [circle.centre for circle in holes.circles]
                patterns.append(self._uncalled(holes, frames))
        return patterns

    def _equal_circles(self) -> Iterator[_Holes]:
        by_view: dict[View, list[Round]] = defaultdict(list)
        for circle in self._page.linework.rounds.items:
            shows_hole = self._views.is_edge(circle.strokes[0]) or circle.pen is Pen.HIDDEN
            if (
                circle.sweep > 330
                and shows_hole
                and not self._is_balloon(circle)
                and (view := self._views.at(circle.centre))
            ):
                by_view[view].append(circle)
        for view, circles in by_view.items():
            sets: list[list[Round]] = []
            for circle in sorted(circles, key=lambda circle: circle.radius):
                if not sets or not math.isclose(circle.radius, sets[-1][0].radius, rel_tol=0.004):
                    sets.append([])
                sets[-1].append(circle)
            yield from (_Holes(view, sorted(each, key=lambda circle: point(circle.centre)[::-1])) for each in sets)

    def _is_balloon(self, circle: Round) -> bool:
        held = (
            self._page.pieces.near(circle.centre, circle.radius) if circle.radius < 3 * self._page.text_height else []
        )
        return any(abs(piece.probe - circle.centre) < circle.radius for piece in held)

    def _set_of(self, placed: PlacedCallout) -> _Holes | None:
        """The circles that a callout touches; if it stands on a section, those of its diameter in another view."""
        if touched := [holes for holes in self._sets if self._touched(placed, holes)]:
            return touched[0]
        diameter, count = float(_diameter(placed) or 0), getattr(placed.callout, "count", 1)
        smallest = _MINOR_DIAMETER if isinstance(placed.callout, Thread) else 0.99
        alike = [holes for holes in self._sets if smallest * diameter <= (holes.diameter or 0) <= 1.01 * diameter]
        exact = [holes for holes in alike if len(holes.circles) == count]
        # Found by size alone, another number of circles says more about the match than about the drawing.
        several = [holes for holes in alike if len(holes.circles) > 1 and smallest > _MINOR_DIAMETER]
        return exact[0] if exact else several[0] if len(several) == len(alike) == 1 else None

    def _touched(self, placed: PlacedCallout, holes: _Holes) -> Round | None:
        if self._callouts[placed] is not holes.view:
            return None
        touch, extent = self._page.touch, placed.extent
        for circle in holes.circles:
            if extent is None:
                is_touched = any(circle.off(tip) <= 4 * touch for tip in placed.tips)
            elif isinstance(placed.callout, Thread):
                is_wider = _MINOR_DIAMETER * extent.length <= 2 * circle.radius <= extent.length + touch
                is_touched = is_wider and spans(extent, circle.centre, extent.length / 2, touch)
            else:
                is_touched = spans(extent, circle.centre, circle.radius, touch)
            if is_touched:
                return circle
        return None

    def _share_of(self, placed: PlacedCallout, holes: _Holes, rivals: list[PlacedCallout]) -> _Holes | None:
        """Circles of one size may serve several callouts, or lie on several bolt circles."""
        count, touched = getattr(placed.callout, "count", 1), self._touched(placed, holes)
        others = [
            each
            for each in self._dimensions[holes.view]
            if each is not placed and each not in rivals and _diameter(each)
        ]
        apart = {self._touched(each, holes) for each in others} - {touched}
        circles = [circle for circle in holes.circles if circle not in apart]
        if count == 1:
            return _Holes(holes.view, [touched] if touched else circles) if touched or len(circles) == 1 else None
        if len(circles) != count and (rivals or len(circles) > count):
            for pitch in self._pitch_circles(circles):
                on_it = [circle for circle in circles if pitch.off(circle.centre) <= 3 * self._page.touch]
                if len(on_it) == count and (touched is None or touched in on_it) and rivals:
                    return _Holes(holes.view, on_it)
        return _Holes(holes.view, circles) if circles and not (rivals and len(circles) != count) else None

    def _pitch_circles(self, circles: list[Round]) -> list[Round]:
        found = (
            each
            for circle in circles
            for each in self._page.linework.rounds_through(circle.centre, 3 * self._page.touch)
        )
        return [each for each in dict.fromkeys(found) if each.pen not in (Pen.OUTLINE, Pen.HIDDEN)]

    def _called_out(self, placed: PlacedCallout, holes: _Holes | None, frames: list[Frame]) -> HolePattern:
        callout = placed.callout
        assert isinstance(callout, Size | Thread)
        marked = self._marked(holes, callout.count) if holes and len(holes.circles) < callout.count else []
        centres = [*(circle.centre for circle in holes.circles), *marked] if holes else []
        return HolePattern(
            refs=tuple(
                dict.fromkeys((*callout.refs, *(circle.strokes[0].ref for circle in (holes.circles if holes else ()))))
            ),
            text=callout.text,
            locations=(*callout.locations[:1], *self._places(holes)),
            view=callout.view,
            count=callout.count,
            diameter=_diameter(placed) or Decimal(0),
            centres=_true(centres, holes.view) if holes else (),
            marked_only=len(marked),
            partial_view=holes is not None and self._may_hide_some(holes),
            threaded=isinstance(callout, Thread),
            through_diameter=self._through_diameter(placed, holes),
            callout=callout,
            positions=tuple(frames),
            located_by=self._locating(placed, holes, centres),
        )

    def _uncalled(self, holes: _Holes, frames: list[Frame]) -> HolePattern:
        centres = [circle.centre for circle in holes.circles]
        diameter = true_length(holes.diameter or 0, 1)
        own = [each for each in self._dimensions[holes.view] if _diameter(each) and self._touched(each, holes)]
        return HolePattern(
            refs=tuple(circle.strokes[0].ref for circle in holes.circles),
            text=f"{len(centres)}×Ø{diameter:f}",
            locations=self._places(holes),
            view=holes.view.name,
            count=len(centres),
            diameter=(_diameter(own[0]) if own else None) or diameter,
            centres=_true(centres, holes.view),
            threaded=any(isinstance(each.callout, Thread) for each in own),
            positions=tuple(frames),
            located_by=self._locating(None, holes, centres),
        )

    def _places(self, holes: _Holes | None) -> tuple[Location, ...]:
        return tuple(
            self._page.place(circle.strokes[0].ref, circle.bounds) for circle in (holes.circles if holes else ())
        )

    def _marked(self, holes: _Holes, count: int) -> list[complex]:
        """Where the missing holes would be if evenly spaced, provided that centre lines mark every such place."""
        touch, first = 3 * self._page.touch, holes.circles[0].centre
        for pitch in self._pitch_circles(holes.circles[:1]):
            places = [
                pitch.centre + (first - pitch.centre) * cmath.rect(1, cmath.tau * step / count) for step in range(count)
            ]
            empty = [at for at in places if all(abs(at - circle.centre) > touch for circle in holes.circles)]
            crossed = [
                at
                for at in empty
                if any(
                    parallel(each.direction, unit(at - pitch.centre), 3)
                    for each in self._page.linework.through(at, touch)
                )
            ]
            if len(crossed) == len(empty) == count - len(holes.circles):
                return crossed
        crosses = self._centre_crosses(holes)
        return crosses if len(crosses) == count - len(holes.circles) else []

    def _centre_crosses(self, holes: _Holes) -> list[complex]:
        radius, touch = holes.circles[0].radius, self._page.touch
        short = [
            each
            for each in self._page.linework.segments.within(holes.view.bounds)
            if each.stroke.pen is not Pen.OUTLINE and each.length <= 2 * radius + 4 * self._page.text_height
        ]
        middles: dict[tuple[int, int], list[complex]] = defaultdict(list)
        for each in short:
            middles[round(each.middle.real / touch / 4), round(each.middle.imag / touch / 4)].append(each.middle)
        crosses = [found[0] for found in middles.values() if len(found) == 2]
        return [
            at
            for at in crosses
            if not any(abs(each.centre - at) <= 3 * touch for each in self._page.linework.rounds.near(at, touch))
        ]

    def _may_hide_some(self, holes: _Holes) -> bool:
        """A half view, a view that is half a section, and a broken-off one do not show every hole."""
        bounds, height = holes.view.bounds, self._page.text_height
        segments = self._page.linework.segments.within(bounds)
        is_torn = any(len(each.stroke.points) > 12 and each.stroke.pen is not Pen.OUTLINE for each in segments)
        axes = [
            each
            for each in segments
            if each.stroke.pen is Pen.AXIS
            and each.length
            > 0.7
            * abs((complex(bounds.width, 0) * each.direction.real).real + (bounds.height * abs(each.direction.imag)))
        ]
        sides = [[((circle.centre - axis.start) / axis.direction).imag for circle in holes.circles] for axis in axes]
        is_one_sided = any(
            (min(offsets) > -height / 4 or max(offsets) < height / 4) and max(map(abs, offsets)) > height / 4
            for offsets in sides
        )
        is_arc = any(pitch.sweep < 300 for pitch in self._pitch_circles(holes.circles[:1]))
        return len(holes.circles) == 1 or is_torn or is_one_sided or is_arc

    def _through_diameter(self, placed: PlacedCallout, holes: _Holes | None) -> Decimal | None:
        """The narrowest bore on the callout's axis, whether a section dimensions it or a view shows its circle."""
        touch, extent, diameter = 3 * self._page.touch, placed.extent, _diameter(placed)
        if not isinstance(placed.callout, Size) or diameter is None:
            return None
        bores = []
        if extent and extent.measure is Measure.LINEAR:
            middle, across = sum(extent.origins) / 2, extent.direction * 1j
            bores += [
                _diameter(each)
                for each in self._dimensions[self._callouts[placed]]
                if each.extent and parallel(each.extent.direction, extent.direction) and isinstance(each.callout, Size)
                if off_line(sum(each.extent.origins) / 2, middle, across) <= touch and not holes_differ(each, placed)
            ]
        if holes and holes.view.scale:
            centre = holes.circles[0].centre
            inner = [
                each
                for each in self._page.linework.rounds.near(centre, touch)
                if abs(each.centre - centre) <= touch and each.sweep > 330
            ]
            bores += [
                true_length(2 * each.radius, holes.view.scale)
                for each in inner
                if each.radius < holes.circles[0].radius - touch
            ]
        return min((bore for bore in bores if bore and bore < diameter), default=None)

    def _locating(
        self, placed: PlacedCallout | None, holes: _Holes | None, centres: list[complex]
    ) -> tuple[Size | Angle, ...]:
        """The dimensions that end on the holes' axes, in the view of the circles and in the callout's section."""
        found = [each for each in self._dimensions[holes.view] if self._ends_on(each, centres)] if holes else []
        if (
            placed
            and placed.extent
            and placed.extent.measure is Measure.LINEAR
            and not (holes and self._touched(placed, holes))
        ):
            axis = [sum(placed.extent.origins) / 2]
            alongside = [
                each
                for each in self._dimensions[self._callouts[placed]]
                if each.extent and each.extent.measure is Measure.LINEAR
            ]
            found += [
                each
                for each in alongside
                if each.extent
                and parallel(each.extent.direction, placed.extent.direction)
                and self._ends_on(each, axis, far=True)
            ]
        return tuple(
            each.callout
            for each in dict.fromkeys(found)
            if each is not placed and isinstance(each.callout, Size | Angle)
        )

    def _ends_on(self, placed: PlacedCallout, centres: list[complex], far: bool = False) -> bool:
        extent, touch = placed.extent, 3 * self._page.touch
        if extent is None:
            return False
        if extent.vertex is not None:
            rays = [(extent.vertex, unit(origin - extent.vertex)) for origin in extent.origins]
            return any(
                off_line(centre, *ray) <= touch and ((centre - ray[0]) / ray[1]).real > touch
                for centre in centres
                for ray in rays
            )
        if extent.measure is Measure.LINEAR:
            ends = [
                (origin, centre)
                for origin in extent.origins
                for centre in centres
                if off_line(centre, origin, extent.direction * 1j) <= touch
            ]
            return any(not self._starts_on_edge(origin, extent.direction * 1j) for origin, _ in ends)
        middle = extent.origins[0] if extent.measure is Measure.RADIUS else sum(extent.origins) / 2
        radius = abs(extent.origins[1] - middle)
        return all(abs(abs(centre - middle) - radius) <= touch for centre in centres)

    def _starts_on_edge(self, origin: complex, direction: complex) -> bool:
        """An edge may happen to lie in line with a hole."""
        through = self._page.linework.through(origin, 3 * self._page.touch)
        return any(each.stroke.pen is Pen.OUTLINE and parallel(each.direction, direction) for each in through)


def holes_differ(one: PlacedCallout, other: PlacedCallout) -> bool:
    return getattr(one.callout, "count", 1) not in (1, getattr(other.callout, "count", 1))


def _diameter(placed: PlacedCallout) -> Decimal | None:
    callout = placed.callout
    if isinstance(callout, Thread):
        return callout.diameter
    is_bore = isinstance(callout, Size) and (
        callout.form is Form.DIAMETER or (callout.counted == "holes" and callout.form is Form.LENGTH)
    )
    return callout.nominal if is_bore and isinstance(callout, Size) else None


def _calls_holes(placed: PlacedCallout, has_position: bool) -> bool:
    callout = placed.callout
    if not _diameter(placed) or not isinstance(callout, Size | Thread):
        return False
    is_shaft = isinstance(callout, Size) and (callout.tolerance_class or "").islower()
    counts_holes = callout.count > 1 and (isinstance(callout, Thread) or callout.counted == "holes")
    return counts_holes or (has_position and not is_shaft and callout.internal is not False)


def _true(centres: list[complex], view: View) -> tuple[tuple[float, float, float], ...]:
    """Measured from the first hole, so that moving the drawing changes nothing."""
    return tuple((*point((centre - centres[0]) * view.scale), 0.0) for centre in centres) if view.scale else ()
